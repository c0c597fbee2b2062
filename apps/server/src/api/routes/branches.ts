import { designSchema, SIDES } from "@tautline/document";
import type { Access } from "@tautline/store";
import { z } from "zod";
import { ApiError } from "../errors.ts";
import { type Call, type Route, route } from "../route.ts";
import { idSchema, nameSchema, timeSchema } from "./fields.ts";
import { commitLiveEdits } from "./live-edits.ts";

const branchSchema = z.object({ name: z.string(), versionName: z.string(), mergedAt: timeSchema.nullable() });

const conflictSchema = z.object({
  id: z.string(),
  shapeId: z.string(),
  name: z.string(),
  aspect: z.string(),
  ours: z.string().describe("What was done in the origin"),
  theirs: z.string().describe("What was done in the branch"),
});

/** The origin's id, once the caller is admitted there and both sides' live edits are committed. */
async function prepareMerge(
  { store, rooms, params, headers, token, access: { userId } }: Call<"id", unknown, unknown, Access>,
  action: "view" | "edit",
): Promise<string> {
  const originId = await store.branches.admit(params.id, store.authorize, { headers, token, userId }, action);
  await Promise.all([commitLiveEdits(rooms, params.id), commitLiveEdits(rooms, originId)]);
  return originId;
}

export const branchRoutes: Route[] = [
  route("POST", "/api/projects/:id/versions/:versionId/branch", {
    summary: "Branch a version into a new project of the caller's own",
    needs: "view",
    body: z.object({ name: nameSchema }),
    reply: idSchema,
    status: 201,
    limit: "projects",
    async handle({ store, params, body, access: { userId } }) {
      if (!userId) throw new ApiError("unauthenticated", "Sign in first: a branch needs an owner.");
      return store.branches.create(params.id, params.versionId, { ownerId: userId, name: body.name });
    },
  }),

  route("GET", "/api/projects/:id/origin", {
    summary: "The project that this one was branched from, if any",
    needs: "view",
    reply: z.object({
      origin: branchSchema
        .extend({ deleted: z.boolean(), path: z.string().nullable(), mayMerge: z.boolean() })
        .nullable(),
    }),
    handle: async ({ store, params, headers, token, access: { userId } }) => ({
      origin: await store.branches.origin(params.id, store.authorize, { headers, token, userId }),
    }),
  }),

  route("GET", "/api/projects/:id/branches", {
    summary: "The newest 100 of a project's branches that the caller may open",
    needs: "view",
    reply: z.object({ branches: z.array(branchSchema.extend({ id: z.string(), path: z.string() })) }),
    handle: async ({ store, params, headers, token, access: { userId } }) => ({
      branches: await store.branches.list(params.id, store.authorize, { headers, token, userId }),
    }),
  }),

  route("GET", "/api/projects/:id/merge", {
    summary:
      "Preview merging this branch (theirs) into its origin (ours), which the caller must be able to view",
    needs: "view",
    reply: z.object({
      base: designSchema,
      ours: designSchema,
      theirs: designSchema,
      conflicts: z.array(conflictSchema),
      revision: z.string(),
    }),
    limit: "heavy",
    async handle(call) {
      const originId = await prepareMerge(call, "view");
      return call.store.branches.preview(call.params.id, originId);
    },
  }),

  route("POST", "/api/projects/:id/merge", {
    summary:
      "Merge this branch into its origin, which the caller must be able to edit; 409 if a conflict is open",
    needs: "view",
    body: z.object({
      choices: z.record(z.string(), z.enum(SIDES)).default({}).describe("A side for each conflict's id"),
      revision: z.string().max(100).optional().describe("From the preview; needed with choices"),
    }),
    // There can be a choice for every shape.
    largeBody: true,
    reply: z.object({ replaced: idSchema.describe("The origin's automatic version from before the merge") }),
    limit: "heavy",
    async handle(call) {
      const { store, params, body, access } = call;
      const originId = await prepareMerge(call, "edit");
      return {
        replaced: {
          id: await store.branches.merge(params.id, originId, { ...body, authorId: access.userId }),
        },
      };
    },
  }),
];

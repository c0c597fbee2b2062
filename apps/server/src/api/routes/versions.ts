import { designSchema, textSchema } from "@tautline/document";
import { z } from "zod";
import { type Route, route } from "../route.ts";
import { idSchema, nameSchema, timeSchema } from "./fields.ts";
import { commitLiveEdits } from "./live-edits.ts";

const noteSchema = textSchema(2000).trim();

const versionSchema = z.object({
  id: z.string(),
  name: z.string(),
  note: z.string(),
  automatic: z.boolean(),
  createdAt: timeSchema,
  author: z.object({ name: z.string(), color: z.string() }).nullable(),
});

export const versionRoutes: Route[] = [
  route("GET", "/api/projects/:id/versions", {
    summary: "A page of a project's versions, newest first; `next` is the `cursor` of the page after it",
    needs: "view",
    query: z.object({
      limit: z.coerce.number().int().min(1).max(200).default(50),
      cursor: z
        .string()
        .regex(/^\d{1,18}$/, "must be the `next` of an earlier page")
        .optional(),
      show: z.enum(["all", "named"]).default("all"),
    }),
    reply: z.object({ versions: z.array(versionSchema), next: z.string().nullable() }),
    async handle({ store, params, query: { limit, cursor, show } }) {
      const { versions, next } = await store.versions.list(params.id, {
        limit,
        cursor: cursor === undefined ? undefined : BigInt(cursor),
        namedOnly: show === "named",
      });
      return { versions, next: next?.toString() ?? null };
    },
  }),

  route("POST", "/api/projects/:id/versions", {
    summary: "Save a named version of the given design, or else of the live one",
    needs: "edit",
    body: z.object({ name: nameSchema, note: noteSchema.optional(), design: designSchema.optional() }),
    largeBody: true,
    limit: "versions",
    reply: idSchema,
    status: 201,
    async handle({ store, rooms, params, body, access }) {
      if (!body.design) await commitLiveEdits(rooms, params.id);
      const design = body.design ?? (await store.projects.design(params.id));
      const { id } = await store.versions.create(params.id, {
        name: body.name,
        note: body.note,
        design,
        authorId: access.userId,
      });
      return { id };
    },
  }),

  route("GET", "/api/projects/:id/versions/:versionId", {
    summary: "A version with its design",
    needs: "view",
    reply: versionSchema.extend({ design: designSchema }),
    handle: ({ store, params }) => store.versions.get(params.id, params.versionId),
  }),

  route("PATCH", "/api/projects/:id/versions/:versionId", {
    summary: "Change a version's name or note; an automatic version that gets a name is kept for good",
    needs: "edit",
    body: z
      .object({ name: nameSchema.optional(), note: noteSchema.optional() })
      .refine(({ name, note }) => name !== undefined || note !== undefined, "must have a name or a note"),
    reply: versionSchema,
    handle: ({ store, params, body }) => store.versions.describe(params.id, params.versionId, body),
  }),

  route("POST", "/api/projects/:id/versions/:versionId/restore", {
    summary: "Restore a version for everyone; answers with the automatic version of what it replaced",
    needs: "edit",
    limit: "versions",
    reply: z.object({ replaced: versionSchema }),
    async handle({ store, rooms, params, access }) {
      await commitLiveEdits(rooms, params.id);
      return { replaced: await store.versions.restore(params.id, params.versionId, access.userId) };
    },
  }),

  route("POST", "/api/projects/:id/versions/:versionId/shapes/:shapeId/restore", {
    summary: "Make one shape what it is in a version, which removes it if the version does not have it",
    needs: "edit",
    limit: "versions",
    reply: z.object({ replaced: versionSchema }),
    async handle({ store, rooms, params: { id, versionId, shapeId }, access }) {
      await commitLiveEdits(rooms, id);
      return { replaced: await store.versions.restoreShape(id, versionId, shapeId, access.userId) };
    },
  }),
];

import { designSchema } from "@tautline/document";
import { z } from "zod";
import { type Route, route } from "../route.ts";
import { idSchema, nameSchema, timeSchema } from "./fields.ts";
import { commitLiveEdits } from "./live-edits.ts";

const versionSchema = z.object({
  id: z.string(),
  name: z.string(),
  automatic: z.boolean(),
  createdAt: timeSchema,
  author: z.object({ name: z.string(), color: z.string() }).nullable(),
});

export const versionRoutes: Route[] = [
  route("GET", "/api/projects/:id/versions", {
    summary: "A project's versions, newest first",
    needs: "view",
    reply: z.object({ versions: z.array(versionSchema) }),
    handle: async ({ store, params }) => ({ versions: await store.versions.list(params.id) }),
  }),

  route("POST", "/api/projects/:id/versions", {
    summary: "Save a named version of the given design, or else of the live one",
    needs: "edit",
    body: z.object({ name: nameSchema, design: designSchema.optional() }),
    reply: idSchema,
    status: 201,
    async handle({ store, rooms, params, body, access }) {
      if (!body.design) await commitLiveEdits(rooms, params.id);
      const design = body.design ?? (await store.projects.design(params.id));
      const { id } = await store.versions.create(params.id, {
        name: body.name,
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

  route("POST", "/api/projects/:id/versions/:versionId/restore", {
    summary: "Restore a version for everyone; answers with the automatic version of what it replaced",
    needs: "edit",
    reply: z.object({ replaced: versionSchema }),
    async handle({ store, rooms, params, access }) {
      await commitLiveEdits(rooms, params.id);
      return { replaced: await store.versions.restore(params.id, params.versionId, access.userId) };
    },
  }),
];

import { designSchema, roleSchema } from "@tautline/document";
import { z } from "zod";
import { type Route, route } from "../route.ts";
import { idSchema, nameSchema, timeSchema } from "./fields.ts";

const projectSchema = z.object({ id: z.string(), name: z.string(), role: roleSchema });

export const projectRoutes: Route[] = [
  route("GET", "/api/projects", {
    summary: "The caller's projects, the last changed first; renews their session",
    needs: "anyone",
    reply: z.object({ projects: z.array(projectSchema.extend({ updatedAt: timeSchema })) }),
    async handle({ store, headers, setCookies }) {
      const { user, cookies } = await store.sessions.resume(headers);
      setCookies(cookies);
      return { projects: user ? await store.projects.list(user.id) : [] };
    },
  }),

  route("POST", "/api/projects", {
    summary: "Create a project; starts a guest session if there is none",
    needs: "anyone",
    body: z.object({ name: nameSchema, design: designSchema.optional() }),
    reply: idSchema,
    status: 201,
    async handle({ store, headers, body, setCookies }) {
      const { user, cookies } = await store.sessions.resumeOrStart(headers);
      setCookies(cookies);
      const { id } = await store.projects.create({ ...body, ownerId: user.id });
      return { id };
    },
  }),

  route("GET", "/api/projects/:id", {
    summary: "A project's name, and the caller's role in it",
    needs: "view",
    reply: projectSchema,
    handle: async ({ store, params, access }) => ({
      ...(await store.projects.get(params.id)),
      role: access.role,
    }),
  }),

  route("PATCH", "/api/projects/:id", {
    summary: "Rename a project",
    needs: "edit",
    body: z.object({ name: nameSchema }),
    reply: projectSchema,
    async handle({ store, params, body, access }) {
      return { ...(await store.projects.rename(params.id, body.name)), role: access.role };
    },
  }),

  route("DELETE", "/api/projects/:id", {
    summary: "Delete a project, and close its sockets",
    needs: "manage",
    handle: ({ store, params }) => store.projects.delete(params.id),
  }),

  route("GET", "/api/projects/:id/design", {
    summary: "The design as committed",
    needs: "view",
    reply: designSchema,
    handle: ({ store, params }) => store.projects.design(params.id),
  }),
];

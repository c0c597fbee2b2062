import { roleSchema } from "@tautline/document";
import type { Link } from "@tautline/store";
import { z } from "zod";
import { ApiError } from "../errors.ts";
import { type Route, route } from "../route.ts";
import { timeSchema } from "./fields.ts";

const linkRoleSchema = roleSchema.exclude(["owner"]);
const linkSchema = z.object({ id: z.string(), role: linkRoleSchema, url: z.url(), createdAt: timeSchema });

function present({ id, role, token, createdAt }: Link, origin: string): z.output<typeof linkSchema> {
  return { id, role, url: `${origin}/s/${token}`, createdAt };
}

export const linkRoutes: Route[] = [
  route("GET", "/api/link", {
    summary: "The project and the role that the bearer token stands for",
    needs: "anyone",
    reply: z.object({ projectId: z.string(), role: linkRoleSchema }),
    async handle({ store, token }) {
      if (token === undefined)
        throw new ApiError("unauthenticated", "Send a link's token in Authorization: Bearer.");
      const { projectId, role } = await store.links.open(token);
      return { projectId, role };
    },
  }),

  route("GET", "/api/projects/:id/links", {
    summary: "A project's links, oldest first",
    needs: "manage",
    reply: z.object({ links: z.array(linkSchema) }),
    async handle({ store, params, origin }) {
      return { links: (await store.links.list(params.id)).map((link) => present(link, origin)) };
    },
  }),

  route("POST", "/api/projects/:id/links", {
    summary: "Create a link that gives its holder a role",
    needs: "manage",
    body: z.object({ role: linkRoleSchema }),
    reply: linkSchema.extend({ token: z.string() }),
    status: 201,
    async handle({ store, params, body, origin }) {
      const link = await store.links.create(params.id, body.role);
      return { ...present(link, origin), token: link.token };
    },
  }),

  route("DELETE", "/api/projects/:id/links/:linkId", {
    summary: "Revoke a link, and close its sockets",
    needs: "manage",
    handle: ({ store, params }) => store.links.revoke(params.id, params.linkId),
  }),
];

import { roleSchema } from "@tautline/document";
import { z } from "zod";
import { type Route, route } from "../route.ts";
import { grantedRoleSchema } from "./links.ts";
import { emailSchema } from "./people.ts";

const collaboratorSchema = z.object({
  id: z.string(),
  name: z.string(),
  color: z.string(),
  email: z.string().nullable(),
  role: roleSchema,
});

const grantSchema = z.object({ role: grantedRoleSchema });

export const memberRoutes: Route[] = [
  route("GET", "/api/projects/:id/members", {
    summary: "A project's owner and members",
    needs: "manage",
    reply: z.object({ members: z.array(collaboratorSchema) }),
    async handle({ store, params }) {
      return { members: await store.members.list(params.id) };
    },
  }),

  route("POST", "/api/projects/:id/members", {
    summary: "Make the account with this email a member; at most 500 to a project",
    needs: "manage",
    body: grantSchema.extend({ email: emailSchema }),
    reply: collaboratorSchema,
    status: 201,
    // The answer tells whether an address has an account.
    limit: "sign-in",
    handle: ({ store, params, body }) => store.members.addByEmail(params.id, body.email, body.role),
  }),

  route("PATCH", "/api/projects/:id/members/:userId", {
    summary: "Change a member's role, for their open sockets too",
    needs: "manage",
    body: grantSchema,
    handle: ({ store, params, body }) => store.members.changeRole(params.id, params.userId, body.role),
  }),

  route("DELETE", "/api/projects/:id/members/:userId", {
    summary: "Remove a member, and close their sockets",
    needs: "manage",
    handle: ({ store, params }) => store.members.remove(params.id, params.userId),
  }),

  route("GET", "/api/projects/:id/visitors", {
    summary: "The first 500, by name, of those who came by a link that still works and are not members",
    needs: "manage",
    reply: z.object({ visitors: z.array(collaboratorSchema), total: z.number() }),
    handle: ({ store, params }) => store.members.visitors(params.id),
  }),

  route("POST", "/api/projects/:id/visitors/:userId/admit", {
    summary: "Make somebody who came by a link a member, even a guest",
    needs: "manage",
    body: grantSchema,
    reply: collaboratorSchema,
    status: 201,
    handle: ({ store, params, body }) => store.members.addVisitor(params.id, params.userId, body.role),
  }),

  route("DELETE", "/api/me/shared/:projectId", {
    summary:
      "Leave a project that is shared with you: end your membership, and drop its links from your list",
    needs: "person",
    handle: ({ store, params, access }) => store.members.leave(params.projectId, access.userId),
  }),
];

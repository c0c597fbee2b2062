import { roleSchema } from "@tautline/document";
import type { Store } from "@tautline/store";
import { z } from "zod";
import { ApiError } from "../errors.ts";
import { type Route, route } from "../route.ts";
import { timeSchema } from "./fields.ts";

type ListedLink = Awaited<ReturnType<Store["links"]["create"]>>;

export const grantedRoleSchema = roleSchema.exclude(["owner"]);

const expirySchema = z.iso
  .datetime({ offset: true, error: "must be a time with its zone, such as 2031-05-01T12:00:00Z" })
  .refine((text) => !(new Date(text).getUTCFullYear() > 9999), "must be before the year 10000")
  .nullish();

const linkSchema = z.object({
  id: z.string(),
  role: grantedRoleSchema,
  url: z.url(),
  createdAt: timeSchema,
  expiresAt: timeSchema.nullable(),
  expired: z.boolean(),
  version: z.object({ id: z.string(), name: z.string() }).nullable(),
});

function present(link: ListedLink, origin: string): z.output<typeof linkSchema> {
  const { id, role, token, createdAt, expiresAt, version } = link;
  const expired = expiresAt !== null && expiresAt <= new Date();
  return { id, role, url: `${origin}/s/${token}`, createdAt, expiresAt, expired, version };
}

function readExpiry(text: string | null | undefined): Date | null | undefined {
  return typeof text === "string" ? new Date(text) : text;
}

function linkToken(token: string | undefined): string {
  if (token !== undefined) return token;
  throw new ApiError("unauthenticated", "Send a link's token in Authorization: Bearer.");
}

export const linkRoutes: Route[] = [
  route("GET", "/api/link", {
    summary: "What the bearer token stands for: a project and a role, or one version",
    needs: "anyone",
    reply: z.union([
      z.object({ projectId: z.string(), role: grantedRoleSchema }),
      z.object({ role: z.literal("viewer"), version: z.object({ name: z.string() }) }),
    ]),
    async handle({ store, token }) {
      const { projectId, role, versionName } = await store.links.open(linkToken(token));
      if (versionName === undefined) return { projectId, role };
      return { role: "viewer" as const, version: { name: versionName } };
    },
  }),

  route("POST", "/api/link/visit", {
    summary: "List the bearer token's project as shared with you, and learn your own role in it",
    needs: "session",
    reply: z.object({ ownRole: roleSchema.nullable() }),
    async handle({ store, token, access }) {
      return { ownRole: await store.members.visit(linkToken(token), access.userId) };
    },
  }),

  route("GET", "/api/projects/:id/links", {
    summary: "A project's links, oldest first, expired ones included",
    needs: "manage",
    reply: z.object({ links: z.array(linkSchema) }),
    async handle({ store, params, origin }) {
      return { links: (await store.links.list(params.id)).map((link) => present(link, origin)) };
    },
  }),

  route("POST", "/api/projects/:id/links", {
    summary: "Create a link that gives its holder a role, or shows one version; at most 200 to a project",
    needs: "manage",
    body: z.object({ role: grantedRoleSchema, expiresAt: expirySchema, versionId: z.string().nullish() }),
    reply: linkSchema.extend({ token: z.string() }),
    status: 201,
    async handle({ store, params, body, origin }) {
      const options = { expiresAt: readExpiry(body.expiresAt), versionId: body.versionId };
      const link = await store.links.create(params.id, body.role, options);
      return { ...present(link, origin), token: link.token };
    },
  }),

  route("PATCH", "/api/projects/:id/links/:linkId", {
    summary: "Change a link's role or expiry, for its open sockets too; a null expiry means never",
    needs: "manage",
    body: z.strictObject({ role: grantedRoleSchema.optional(), expiresAt: expirySchema }),
    reply: linkSchema,
    async handle({ store, params, body, origin }) {
      const changes = { role: body.role, expiresAt: readExpiry(body.expiresAt) };
      return present(await store.links.change(params.id, params.linkId, changes), origin);
    },
  }),

  route("DELETE", "/api/projects/:id/links/:linkId", {
    summary: "Revoke a link, and close its sockets",
    needs: "manage",
    handle: ({ store, params }) => store.links.revoke(params.id, params.linkId),
  }),
];

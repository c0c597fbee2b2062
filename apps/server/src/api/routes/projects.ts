import {
  controlPointsOf,
  type DesignInput,
  designSchema,
  LIMITS,
  roleSchema,
  textSchema,
} from "@tautline/document";
import { isPersonalToken } from "@tautline/store";
import { z } from "zod";
import { runOnLog, runWork } from "../../work/work.ts";
import { type Call, type Route, route } from "../route.ts";
import { idSchema, nameSchema, timeSchema } from "./fields.ts";
import { commitLiveEdits } from "./live-edits.ts";

const projectSchema = z.object({ id: z.string(), name: z.string(), role: roleSchema });

const listedSchema = projectSchema.extend({
  createdAt: timeSchema,
  updatedAt: timeSchema,
  deletedAt: timeSchema.optional(),
  ownerName: z.string(),
  token: z.string().optional().describe("Of the link by which the caller has this role"),
  origin: z.object({ name: z.string(), versionName: z.string() }).optional().describe("Of a branch"),
});

const listingSchema = z.object({
  filter: z.enum(["all", "mine", "shared", "bin"]).default("all"),
  search: textSchema(LIMITS.nameLength).default("").describe("Words that the name must hold, in any case"),
  sort: z.enum(["changed", "created", "name"]).default("changed"),
  limit: z.coerce.number().int().min(1).max(200).default(48),
  after: z.string().max(2000).optional().describe("The `next` of the page before"),
});

type Asker = Pick<Call<never, unknown, unknown, unknown>, "store" | "headers" | "token" | "setCookies">;

/** A personal token's owner, or else the session's, which is started if there is none. */
async function newOwner({ store, headers, token, setCookies }: Asker): Promise<string> {
  const tokenOwner = isPersonalToken(token) && (await store.identify({ headers, token }));
  if (tokenOwner) return tokenOwner;
  const { user, cookies } = await store.sessions.resumeOrStart(headers);
  setCookies(cookies);
  return user.id;
}

/** A design with more control points is written on another thread. */
const FEW_POINTS = 500;

function countPoints({ shapes }: DesignInput): number {
  return shapes.reduce((sum, shape) => sum + controlPointsOf(shape).length, 0);
}

function nameOfCopy(name: string): string {
  const suffix = " (copy)";
  return name.slice(0, LIMITS.nameLength - suffix.length).replace(/\p{Surrogate}$/u, "") + suffix;
}

export const projectRoutes: Route[] = [
  route("GET", "/api/projects", {
    summary: "A page of the caller's own and shared projects, or of their bin; renews their session",
    needs: "anyone",
    query: listingSchema,
    reply: z.object({ projects: z.array(listedSchema), next: z.string().optional() }),
    async handle({ store, headers, token, query, setCookies }) {
      const tokenOwner = isPersonalToken(token) && (await store.identify({ headers, token }));
      if (tokenOwner) return store.projects.page(tokenOwner, query);
      const { user, cookies } = await store.sessions.resume(headers);
      setCookies(cookies);
      return user ? store.projects.page(user.id, query) : { projects: [] };
    },
  }),

  route("POST", "/api/projects", {
    summary: "Create a project; starts a guest session if there is none",
    needs: "anyone",
    body: z.object({ name: nameSchema, design: designSchema.optional() }),
    largeBody: true,
    limit: "projects",
    reply: idSchema,
    status: 201,
    async handle(call) {
      const { name, design } = call.body;
      const ownerId = await newOwner(call);
      const content =
        design && countPoints(design) > FEW_POINTS
          ? { snapshot: await runWork("encode", design) }
          : { design };
      const { id } = await call.store.projects.create({ ownerId, name, ...content });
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

  route("POST", "/api/projects/:id/duplicate", {
    summary: "Copy the design alone into a project of the caller's; starts a guest session if there is none",
    needs: "view",
    limit: "projects",
    reply: projectSchema,
    status: 201,
    async handle(call) {
      const { store, rooms, params } = call;
      const ownerId = await newOwner(call);
      await commitLiveEdits(rooms, params.id);
      const name = nameOfCopy((await store.projects.get(params.id)).name);
      const snapshot = await runOnLog("copy", (await store.log.read(params.id)).updates);
      return { ...(await store.projects.create({ ownerId, name, snapshot })), role: "owner" as const };
    },
  }),

  route("DELETE", "/api/projects/:id", {
    summary: "Move a project to the bin, and close its sockets",
    needs: "manage",
    handle: ({ store, params }) => store.projects.delete(params.id),
  }),

  route("POST", "/api/projects/:id/restore", {
    summary: "Take a project out of the bin, with its versions, comments, members and links",
    needs: "recycle",
    handle: ({ store, params }) => store.projects.restore(params.id),
  }),

  route("DELETE", "/api/projects/:id/for-ever", {
    summary: "Delete for ever a project that is in the bin",
    needs: "recycle",
    handle: ({ store, params }) => store.projects.deleteForEver(params.id),
  }),

  route("GET", "/api/projects/:id/design", {
    summary: "The design as committed",
    needs: "view",
    reply: designSchema,
    handle: async ({ store, params }) => runOnLog("design", (await store.log.read(params.id)).updates),
  }),
];

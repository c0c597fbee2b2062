import { textSchema, UNITS } from "@tautline/document";
import { type Access, isPersonalToken } from "@tautline/store";
import { z } from "zod";
import { ApiError } from "../errors.ts";
import { isOwnOrigin } from "../origin.ts";
import { type Call, type Route, route } from "../route.ts";
import { timeSchema } from "./fields.ts";

const commentTextSchema = textSchema(5_000).trim().min(1, "must not be empty");

const coordinate = z.number().min(-1e15).max(1e15);

const pinSchema = z.object({
  place: z
    .union([z.tuple([coordinate, coordinate]), z.tuple([coordinate, coordinate, coordinate])])
    .describe("Where the pin stands if it has no shape, or the shape has gone"),
  units: z.enum(UNITS).describe("The units of place and offset"),
  shape: z
    .object({
      id: textSchema(200).min(1),
      curve: z.int().nonnegative().describe("Which of the shape's curves, from 0"),
      share: z.number().min(0).max(1).describe("How far along the curve's domain, or a surface's in u"),
      across: z.number().min(0).max(1).optional().describe("For a pin on a surface, how far in v"),
      offset: z.tuple([coordinate, coordinate]).optional().describe("From that point, for a pin on a fill"),
    })
    .optional(),
});

const authorship = {
  author: z.object({ name: z.string(), color: z.string() }).nullable(),
  mine: z.boolean(),
  createdAt: timeSchema,
};

const summarySchema = z.object({
  id: z.string(),
  pin: pinSchema,
  ...authorship,
  excerpt: z.string(),
  replies: z.int(),
  revision: z.string().describe("Changes whenever a comment is added, edited or deleted"),
  resolved: z.object({ at: timeSchema, by: z.string().nullable() }).nullable(),
});

const threadSchema = summarySchema.extend({
  comments: z.array(
    z.object({ id: z.string(), ...authorship, text: z.string(), editedAt: timeSchema.nullable() }),
  ),
});

type Writing = Call<"id", unknown, unknown, Access>;

/** A link works from any site, but must not bring along the name in this site's cookie. */
function userOf({ access, headers, token, origin }: Writing): string | undefined {
  const sender = headers.get("Origin");
  if (sender !== null && !isPersonalToken(token) && !isOwnOrigin(sender, new URL(origin).host, undefined)) {
    throw new ApiError("foreign_origin", `Comments must come from ${origin}, or carry a personal token.`);
  }
  return access.userId;
}

/** A link's holder with no session becomes a guest. */
async function authorOf(call: Writing): Promise<string> {
  const userId = userOf(call);
  if (userId) return userId;
  if (!call.people.guests) throw new ApiError("unauthenticated", "Sign in to comment.");
  const { user, cookies } = await call.store.sessions.resumeOrStart(call.headers);
  call.setCookies(cookies);
  return user.id;
}

function keyOf<Params extends { id: string }>(params: Params): Params & { projectId: string } {
  return { ...params, projectId: params.id };
}

export const commentRoutes: Route[] = [
  route("GET", "/api/projects/:id/threads", {
    summary: "A project's comment threads, newest first, each with the start of its first comment",
    needs: "view",
    reply: z.object({ threads: z.array(summarySchema) }),
    handle: async ({ store, params, access }) => ({
      threads: await store.comments.list(params.id, access.userId),
    }),
  }),

  route("POST", "/api/projects/:id/threads", {
    summary: "Pin a comment to a place or a shape; a project holds at most 2,000 threads",
    needs: "comment",
    limit: "comments",
    body: z.object({ pin: pinSchema, text: commentTextSchema }),
    reply: threadSchema,
    status: 201,
    handle: async (call) => call.store.comments.start(call.params.id, await authorOf(call), call.body),
  }),

  route("GET", "/api/projects/:id/threads/:threadId", {
    summary: "A thread with all its comments, oldest first",
    needs: "view",
    reply: threadSchema,
    handle: ({ store, params, access }) => store.comments.get(keyOf(params), access.userId),
  }),

  route("PATCH", "/api/projects/:id/threads/:threadId", {
    summary: "Resolve or reopen a thread, or move the pin of one's own",
    needs: "comment",
    limit: "comments",
    body: z
      .object({ resolved: z.boolean().optional(), pin: pinSchema.optional() })
      .refine(({ resolved, pin }) => resolved !== undefined || pin, 'must hold "resolved" or "pin"'),
    reply: threadSchema,
    handle: (call) => call.store.comments.change(keyOf(call.params), userOf(call), call.body),
  }),

  route("DELETE", "/api/projects/:id/threads/:threadId", {
    summary: "Delete a thread with all its comments",
    needs: "manage",
    limit: "comments",
    handle: ({ store, params }) => store.comments.deleteThread(keyOf(params)),
  }),

  route("POST", "/api/projects/:id/threads/:threadId/comments", {
    summary: "Reply, which reopens a resolved thread; a thread holds at most 500 replies",
    needs: "comment",
    limit: "comments",
    body: z.object({ text: commentTextSchema }),
    reply: threadSchema,
    status: 201,
    handle: async (call) =>
      call.store.comments.reply(keyOf(call.params), await authorOf(call), call.body.text),
  }),

  route("PATCH", "/api/projects/:id/threads/:threadId/comments/:commentId", {
    summary: "Edit one's own comment",
    needs: "comment",
    limit: "comments",
    body: z.object({ text: commentTextSchema }),
    reply: threadSchema,
    handle: (call) => call.store.comments.edit(keyOf(call.params), userOf(call), call.body.text),
  }),

  route("DELETE", "/api/projects/:id/threads/:threadId/comments/:commentId", {
    summary: "Delete one's own comment, or as the owner any; a thread goes with its last comment",
    needs: "comment",
    limit: "comments",
    handle: (call) =>
      call.store.comments.delete(keyOf(call.params), { role: call.access.role, userId: userOf(call) }),
  }),
];

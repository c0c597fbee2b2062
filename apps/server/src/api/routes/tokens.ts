import { z } from "zod";
import { type Route, route } from "../route.ts";
import { nameSchema, timeSchema } from "./fields.ts";

const tokenSchema = z.object({
  id: z.string(),
  name: z.string(),
  createdAt: timeSchema,
  lastUsedAt: timeSchema.nullable(),
});

export const tokenRoutes: Route[] = [
  route("GET", "/api/me/tokens", {
    summary: "List the caller's personal tokens, newest first, with their last use to the minute",
    needs: "session",
    reply: z.object({ tokens: z.array(tokenSchema) }),
    handle: async ({ store, access }) => ({ tokens: await store.tokens.list(access.userId) }),
  }),

  route("POST", "/api/me/tokens", {
    summary: "Make a personal token, which is shown only this once; a person can make 100",
    needs: "session",
    limit: "versions",
    body: z.object({ name: nameSchema }),
    reply: z.object({ id: z.string(), token: z.string() }),
    status: 201,
    handle: ({ store, access, body }) => store.tokens.create(access.userId, body.name),
  }),

  route("DELETE", "/api/me/tokens/:tokenId", {
    summary: "Revoke a personal token, and close its sockets",
    needs: "session",
    handle: ({ store, access, params }) => store.tokens.revoke(access.userId, params.tokenId),
  }),
];

import { z } from "zod";
import { type Route, route } from "../route.ts";

const userSchema = z.object({ id: z.string(), name: z.string(), color: z.string(), isGuest: z.boolean() });

export const peopleRoutes: Route[] = [
  route("GET", "/api/me", {
    summary: "Who the caller is; renews their session",
    needs: "anyone",
    reply: z.object({ user: userSchema.nullable() }),
    async handle({ store, headers, setCookies }) {
      const { user, cookies } = await store.sessions.resume(headers);
      setCookies(cookies);
      return { user };
    },
  }),

  route("POST", "/api/me/guest", {
    summary: "Start a guest session if there is none",
    needs: "anyone",
    reply: z.object({ user: userSchema }),
    async handle({ store, headers, setCookies }) {
      const { user, cookies } = await store.sessions.resumeOrStart(headers);
      setCookies(cookies);
      return { user };
    },
  }),
];

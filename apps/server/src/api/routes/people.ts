import { textSchema } from "@tautline/document";
import { isPersonalToken } from "@tautline/store";
import { z } from "zod";
import { ApiError } from "../errors.ts";
import { type Route, route } from "../route.ts";

export const emailSchema = z.string().trim().max(254).toLowerCase().pipe(z.email("must be an email address"));
export const personNameSchema = textSchema(64).trim().min(1, "must not be empty");
const passwordSchema = z.string().min(1, "must not be empty").max(128, "must have at most 128 characters");
const newPasswordSchema = passwordSchema.min(8, "must have at least 8 characters");

const userSchema = z.object({
  id: z.string(),
  name: z.string(),
  color: z.string(),
  isGuest: z.boolean(),
  email: z.string().optional(),
});
const userReply = z.object({ user: userSchema });

/** So that nobody can flood an inbox, from however many addresses. */
const MOST_OPEN_RESETS = 3;

export const peopleRoutes: Route[] = [
  route("GET", "/api/me", {
    summary: "Who the caller is, and what this server offers; renews a session",
    needs: "anyone",
    reply: z.object({
      user: userSchema.nullable(),
      offers: z.object({
        guests: z.boolean(),
        signUp: z.boolean(),
        mail: z.boolean(),
        colors: z.array(z.string()),
      }),
    }),
    async handle({ store, people, headers, token, setCookies }) {
      const { guests, signUp, mailer } = people;
      const offers = { guests, signUp, mail: mailer !== undefined, colors: store.accounts.colors };
      const tokenOwner = isPersonalToken(token) && (await store.identify({ headers, token }));
      if (tokenOwner) return { user: await store.accounts.get(tokenOwner), offers };
      const { user, cookies } = await store.sessions.resume(headers);
      setCookies(cookies);
      return { user, offers };
    },
  }),

  route("PATCH", "/api/me", {
    summary: "Change the caller's name or colour",
    needs: "session",
    limit: "comments",
    body: z.object({ name: personNameSchema.optional(), color: z.string().optional() }),
    reply: userReply,
    handle: async ({ store, access, body }) => ({
      user: await store.accounts.changeProfile(access.userId, body),
    }),
  }),

  route("POST", "/api/me/guest", {
    summary: "Start a guest session if there is none",
    needs: "anyone",
    limit: "guests",
    reply: userReply,
    async handle({ store, headers, setCookies }) {
      const { user, cookies } = await store.sessions.resumeOrStart(headers);
      setCookies(cookies);
      return { user };
    },
  }),

  route("POST", "/api/me/sign-up", {
    summary: "Make an account and sign in to it, keeping all that the guest made",
    needs: "anyone",
    limit: "sign-in",
    body: z.object({ email: emailSchema, password: newPasswordSchema, name: personNameSchema.optional() }),
    reply: userReply,
    status: 201,
    async handle({ store, people, headers, body, setCookies }) {
      if (!people.signUp)
        throw new ApiError("forbidden", "Sign-up is closed. Ask this server's operator for an account.");
      const { user, cookies } = await store.accounts.signUp(headers, body);
      setCookies(cookies);
      return { user };
    },
  }),

  route("POST", "/api/me/sign-in", {
    summary: "Sign in, keeping all that the guest made",
    needs: "anyone",
    limit: "sign-in",
    body: z.object({ email: emailSchema, password: passwordSchema }),
    reply: userReply,
    async handle({ store, headers, body, setCookies }) {
      const { user, cookies } = await store.accounts.signIn(headers, body);
      setCookies(cookies);
      return { user };
    },
  }),

  route("POST", "/api/me/sign-out", {
    summary: "End the caller's session and close its sockets; a guest loses their projects",
    needs: "anyone",
    handle: async ({ store, headers, setCookies }) => setCookies(await store.sessions.end(headers)),
  }),

  route("POST", "/api/me/password", {
    summary: "Change the caller's password, and end their other sessions",
    needs: "session",
    limit: "sign-in",
    body: z.object({ currentPassword: passwordSchema, password: newPasswordSchema }),
    handle: async ({ store, access, headers, body, setCookies }) =>
      setCookies(await store.passwords.change(access.userId, headers, body)),
  }),

  route("POST", "/api/me/forgot-password", {
    summary: "Mail a link that resets the password; answers alike whether or not the address has an account",
    needs: "anyone",
    limit: "mail",
    body: z.object({ email: emailSchema }),
    async handle({ store, people: { mailer }, body: { email } }) {
      if (!mailer)
        throw new ApiError(
          "conflict",
          "This server sends no email. Ask its operator to reset your password.",
        );
      mailer.sendResetLink(email, (hours) =>
        store.passwords.beginReset(email, { hours, mostOpen: MOST_OPEN_RESETS }),
      );
    },
  }),

  route("POST", "/api/me/reset-password", {
    summary: "Set a password by a reset link's token, and end the account's sessions and personal tokens",
    needs: "anyone",
    limit: "sign-in",
    body: z.object({ token: z.string().max(200), password: newPasswordSchema }),
    reply: z.object({ email: z.string() }),
    handle: async ({ store, body }) => ({ email: await store.passwords.reset(body.token, body.password) }),
  }),
];

import { createHash } from "node:crypto";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { isAPIError } from "better-auth/api";
import { betterAuth } from "better-auth/minimal";
import { anonymous } from "better-auth/plugins/anonymous";
import type { Database } from "../connection.ts";
import { loadSecret } from "../keys.ts";
import { randomColor, randomGuestName } from "./guests.ts";

export interface Started {
  userId: string;
  /** The `Set-Cookie` values of the new session. */
  cookies: string[];
}

export interface Login {
  email: string;
  password: string;
}

/** All that is asked of better-auth. Its own HTTP routes are never served. */
export interface Auth {
  findSession(headers: Headers, renew: boolean): Promise<{ user: UserRow; cookies: string[] } | undefined>;
  startGuest(): Promise<Started>;
  signUp(account: Login & { name: string }): Promise<Started>;
  /** Undefined if the email or the password is wrong. */
  signIn(login: Login): Promise<Started | undefined>;
  /** Returns the cookies that clear the browser's. */
  signOut(headers: Headers): Promise<string[]>;
  /** Replaces all the user's sessions by one. Undefined if the current password is wrong. */
  changePassword(
    headers: Headers,
    currentPassword: string,
    newPassword: string,
  ): Promise<Started | undefined>;
  hashPassword(password: string): Promise<string>;
}

export interface UserRow {
  id: string;
  name: string;
  color: string;
  email: string;
  isAnonymous?: boolean | null;
}

/** The longest that browsers keep a cookie. A guest's projects hang on it, so visits renew it. */
const SESSION_SECONDS = 400 * 24 * 60 * 60;

function toStarted({ response, headers }: { response: { user: { id: string } }; headers: Headers }): Started {
  return { userId: response.user.id, cookies: headers.getSetCookie() };
}

function ignoring(code: string): (error: unknown) => undefined {
  return (error) => {
    if (!isAPIError(error) || error.body?.code !== code) throw error;
  };
}

export async function createAuth(database: Database, publicUrl: string | undefined): Promise<Auth> {
  const secret = await loadSecret(database, "session");
  const { api, $context } = betterAuth({
    database: prismaAdapter(database, { provider: "postgresql", transaction: true }),
    secret,
    // Only its scheme matters: https makes the cookie Secure.
    baseURL: new URL(publicUrl ?? "http://localhost").origin,
    session: { expiresIn: SESSION_SECONDS },
    user: { additionalFields: { color: { type: "string", input: false, defaultValue: randomColor } } },
    emailAndPassword: { enabled: true },
    plugins: [anonymous({ generateName: randomGuestName })],
    // Browsers share cookies between ports. Under one name, a second installation on the same host
    // would overwrite a guest's only key to the first.
    advanced: { cookiePrefix: `tautline-${createHash("sha256").update(secret).digest("hex").slice(0, 8)}` },
    telemetry: { enabled: false },
    // Its failures are thrown as well, and reported where they are caught.
    logger: { disabled: true },
  });
  const returnHeaders = true;

  return {
    async findSession(headers, renew) {
      const found = await api.getSession({ headers, query: { disableRefresh: !renew }, returnHeaders });
      // A dead cookie is left alone: clearing it could overtake a sign-in, and clear the new one.
      return found.response
        ? { user: found.response.user, cookies: found.headers.getSetCookie() }
        : undefined;
    },
    startGuest: () => api.signInAnonymous({ returnHeaders }).then(toStarted),
    // These two are not shown the guest's cookie, or the plugin would delete the guest in its own way.
    signUp: ({ email, password, name }) =>
      api.signUpEmail({ body: { email, password, name }, returnHeaders }).then(toStarted),
    signIn: ({ email, password }) =>
      api
        .signInEmail({ body: { email, password }, returnHeaders })
        .then(toStarted, ignoring("INVALID_EMAIL_OR_PASSWORD")),
    async signOut(headers) {
      const found = await api.getSession({ headers, query: { disableRefresh: true } });
      // By itself it reports success even if the session could not be deleted.
      if (found) await database.session.deleteMany({ where: { id: found.session.id } });
      return (await api.signOut({ headers, returnHeaders })).headers.getSetCookie();
    },
    changePassword: (headers, currentPassword, newPassword) =>
      api
        .changePassword({
          headers,
          body: { currentPassword, newPassword, revokeOtherSessions: true },
          returnHeaders,
        })
        .then(toStarted, ignoring("INVALID_PASSWORD")),
    hashPassword: async (password) => (await $context).password.hash(password),
  };
}

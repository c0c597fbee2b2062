import { createHash } from "node:crypto";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { betterAuth } from "better-auth/minimal";
import { anonymous } from "better-auth/plugins/anonymous";
import type { Database } from "../connection.ts";
import { loadSecret } from "../keys.ts";
import { randomColor, randomGuestName } from "./guests.ts";

export interface User {
  id: string;
  name: string;
  color: string;
  isGuest: boolean;
}

export interface Visit<Who> {
  user: Who;
  /** `Set-Cookie` values that the response must carry. */
  cookies: string[];
}

export interface Sessions {
  /** The user whom the request's cookie names. Leaves the session as it is. */
  identify(headers: Headers): Promise<User | null>;
  /** The same, but also renews the session, once a day at most. */
  resume(headers: Headers): Promise<Visit<User | null>>;
  /** Resumes the session, or starts one for a new guest. */
  resumeOrStart(headers: Headers): Promise<Visit<User>>;
}

/** The longest that browsers keep a cookie. A guest's projects hang on it, so visits renew it. */
const SESSION_SECONDS = 400 * 24 * 60 * 60;

export async function createSessions(database: Database, publicUrl: string | undefined): Promise<Sessions> {
  const secret = await loadSecret(database, "session");
  const { api } = betterAuth({
    database: prismaAdapter(database, { provider: "postgresql" }),
    secret,
    // Only its scheme matters so far: https makes the cookie Secure.
    baseURL: new URL(publicUrl ?? "http://localhost").origin,
    session: { expiresIn: SESSION_SECONDS },
    user: { additionalFields: { color: { type: "string", input: false, defaultValue: randomColor } } },
    plugins: [anonymous({ generateName: randomGuestName })],
    // Browsers share cookies between ports. Under one name, a second installation on the same host
    // would overwrite a guest's only key to the first.
    advanced: { cookiePrefix: `tautline-${createHash("sha256").update(secret).digest("hex").slice(0, 8)}` },
    telemetry: { enabled: false },
    // Its failures are thrown as well, and reported where they are caught.
    logger: { disabled: true },
  });

  async function find(headers: Headers, disableRefresh: boolean): Promise<Visit<User | null>> {
    const found = await api.getSession({ headers, query: { disableRefresh }, returnHeaders: true });
    return { user: found.response && toUser(found.response.user), cookies: found.headers.getSetCookie() };
  }

  return {
    identify: async (headers) => (await find(headers, true)).user,
    resume: (headers) => find(headers, false),
    async resumeOrStart(headers) {
      const { user, cookies } = await find(headers, false);
      if (user) return { user, cookies };
      const started = await api.signInAnonymous({ returnHeaders: true });
      const guest = await database.user.findUniqueOrThrow({ where: { id: started.response.user.id } });
      return { user: toUser(guest), cookies: started.headers.getSetCookie() };
    },
  };
}

function toUser(row: Omit<User, "isGuest"> & { isAnonymous?: boolean | null }): User {
  return { id: row.id, name: row.name, color: row.color, isGuest: row.isAnonymous === true };
}

import type { Database } from "../connection.ts";
import { StoreError } from "../errors.ts";
import { announcePerson } from "../events/announce.ts";
import type { Auth, UserRow } from "./auth.ts";

export interface User {
  id: string;
  name: string;
  color: string;
  isGuest: boolean;
  /** A guest has none. */
  email?: string;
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
  /** Resumes the session, or starts one for a new guest. Refuses that where guests are switched off. */
  resumeOrStart(headers: Headers): Promise<Visit<User>>;
  /** Ends the session, if there is one, and closes its sockets. Returns the cookies to set. */
  end(headers: Headers): Promise<string[]>;
}

export function createSessions(database: Database, auth: Auth, guests: boolean): Sessions {
  async function find(headers: Headers, renew: boolean): Promise<Visit<User | null>> {
    const found = await auth.findSession(headers, renew);
    return found ? { user: toUser(found.user), cookies: found.cookies } : { user: null, cookies: [] };
  }

  return {
    identify: async (headers) => (await find(headers, false)).user,
    resume: (headers) => find(headers, true),
    async resumeOrStart(headers) {
      const { user, cookies } = await find(headers, true);
      if (user) return { user, cookies };
      if (!guests) throw new StoreError("unauthenticated", "This server takes no guests. Sign in first.");
      const started = await auth.startGuest();
      return { user: await readUser(database, started.userId), cookies: started.cookies };
    },
    async end(headers) {
      const { user } = await find(headers, false);
      const cookies = await auth.signOut(headers);
      if (user) await announcePerson(database, user.id);
      return cookies;
    },
  };
}

export async function readUser(database: Database, id: string): Promise<User> {
  const row = await database.user.findUnique({ where: { id } });
  if (!row) throw new StoreError("unauthenticated", "Your session has ended. Sign in again.");
  return toUser(row);
}

function toUser({ id, name, color, email, isAnonymous }: UserRow): User {
  return isAnonymous ? { id, name, color, isGuest: true } : { id, name, color, isGuest: false, email };
}

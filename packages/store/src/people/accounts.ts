import type { Database } from "../connection.ts";
import { StoreError } from "../errors.ts";
import { randomKey } from "../keys.ts";
import { adoptGuest, announceNewName } from "./adoption.ts";
import type { Auth, Login, Started } from "./auth.ts";
import { COLORS, isGuestName } from "./guests.ts";
import { readUser, type Sessions, type User, type Visit } from "./sessions.ts";

export interface Accounts {
  /** The colours that a person may have. */
  colors: string[];
  get(userId: string): Promise<User>;
  changeProfile(userId: string, profile: { name?: string; color?: string }): Promise<User>;
  /** Both start a new session, and give the account all that the request's guest has. */
  signUp(headers: Headers, account: Login & { name?: string }): Promise<Visit<User>>;
  signIn(headers: Headers, login: Login): Promise<Visit<User>>;
  /** An account whose password nobody knows, until it is reset. */
  create(account: { email: string; name: string }): Promise<void>;
}

/** A name that the guest chose, or else the start of the address. */
function defaultName(email: string, guest: User | null): string {
  return guest && !isGuestName(guest.name) ? guest.name : email.slice(0, email.indexOf("@"));
}

export function createAccounts(database: Database, auth: Auth, sessions: Sessions): Accounts {
  async function register(account: Login & { name: string }): Promise<Started> {
    try {
      return await auth.signUp(account);
    } catch (error) {
      // Asked afterwards, so that it also explains the loser of two sign-ups at once.
      const taken = await database.user.count({ where: { email: account.email.toLowerCase() } });
      throw taken ? new StoreError("conflict", "This email address has an account already.") : error;
    }
  }

  return {
    colors: COLORS,
    get: (userId) => readUser(database, userId),

    async changeProfile(userId, { name, color }) {
      if (color !== undefined && !COLORS.includes(color)) {
        throw new StoreError("invalid_input", `The colour must be one of ${COLORS.join(", ")}.`);
      }
      await database.$transaction(async (transaction) => {
        await transaction.user.updateMany({ where: { id: userId }, data: { name, color } });
        await announceNewName(transaction, userId);
      });
      return readUser(database, userId);
    },

    async signUp(headers, { email, password, name }) {
      const guest = await sessions.identify(headers);
      if (guest?.isGuest === false) throw new StoreError("conflict", "You are signed in. Sign out first.");
      const { userId, cookies } = await register({
        email,
        password,
        name: name ?? defaultName(email, guest),
      });
      if (guest) {
        // If this fails, the guest keeps their cookie and their work, and signing in tries it again.
        await database.user.update({ where: { id: userId }, data: { color: guest.color } });
        await adoptGuest(database, guest.id, userId);
      }
      return { user: await readUser(database, userId), cookies };
    },

    async signIn(headers, login) {
      const before = await sessions.identify(headers);
      const started = await auth.signIn(login);
      if (!started) throw new StoreError("unauthenticated", "The email address or the password is wrong.");
      if (before?.isGuest) await adoptGuest(database, before.id, started.userId);
      else if (before) await sessions.end(headers);
      return { user: await readUser(database, started.userId), cookies: started.cookies };
    },

    async create({ email, name }) {
      const { userId } = await register({ email, name, password: randomKey() });
      await database.session.deleteMany({ where: { userId } });
    },
  };
}

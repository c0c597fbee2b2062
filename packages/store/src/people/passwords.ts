import type { Database } from "../connection.ts";
import { StoreError } from "../errors.ts";
import { announcePerson } from "../events/announce.ts";
import { randomKey } from "../keys.ts";
import type { Auth } from "./auth.ts";
import { hashOf } from "./personal-tokens.ts";
import { readUser } from "./sessions.ts";

export interface Passwords {
  /** Ends every session of the user, and returns the cookies of a new one. */
  change(
    userId: string,
    headers: Headers,
    passwords: { currentPassword: string; password: string },
  ): Promise<string[]>;
  /**
   * A token that sets the account's password once. There is none if the address has no account, or if
   * `mostOpen` are still unused.
   */
  beginReset(email: string, terms: { hours: number; mostOpen?: number }): Promise<string | undefined>;
  /** Ends the account's sessions and personal tokens, since it may have been in other hands. Returns its address. */
  reset(token: string, password: string): Promise<string>;
}

const RESET = "password-reset:";

function resetsOf(userId: string): { value: string; identifier: { startsWith: string } } {
  return { value: userId, identifier: { startsWith: RESET } };
}

export function createPasswords(database: Database, auth: Auth): Passwords {
  return {
    async change(userId, headers, { currentPassword, password }) {
      if ((await readUser(database, userId)).isGuest) {
        throw new StoreError("forbidden", "A guest has no password. Sign up first.");
      }
      const started = await auth.changePassword(headers, currentPassword, password);
      if (!started) throw new StoreError("invalid_input", "The current password is wrong.");
      await announcePerson(database, userId);
      await database.verification.deleteMany({ where: resetsOf(userId) });
      return started.cookies;
    },

    beginReset: (email, { hours, mostOpen = Infinity }) =>
      database.$transaction(async (transaction) => {
        const [user] = await transaction.$queryRaw<{ id: string }[]>`
          SELECT id FROM "User" WHERE email = ${email.toLowerCase()} AND NOT "isAnonymous" FOR NO KEY UPDATE`;
        if (!user) return undefined;
        const { verification } = transaction;
        await verification.deleteMany({ where: { ...resetsOf(user.id), expiresAt: { lte: new Date() } } });
        if ((await verification.count({ where: resetsOf(user.id) })) >= mostOpen) return undefined;
        const token = randomKey();
        const expiresAt = new Date(Date.now() + hours * 3_600_000);
        await verification.create({
          data: { id: randomKey(), identifier: RESET + hashOf(token), value: user.id, expiresAt },
        });
        return token;
      }),

    async reset(token, password) {
      const hash = await auth.hashPassword(password);
      return database.$transaction(async (transaction) => {
        const [used] = await transaction.$queryRaw<{ userId: string }[]>`
          DELETE FROM "Verification" WHERE identifier = ${RESET + hashOf(token)} AND "expiresAt" > now()
          RETURNING value AS "userId"`;
        if (!used) {
          throw new StoreError(
            "invalid_input",
            "This link has expired, was used, or is incomplete. Ask for a new one.",
          );
        }
        const { userId } = used;
        await transaction.account.updateMany({
          where: { userId, providerId: "credential" },
          data: { password: hash },
        });
        await transaction.verification.deleteMany({ where: resetsOf(userId) });
        await transaction.session.deleteMany({ where: { userId } });
        await transaction.personalToken.deleteMany({ where: { userId } });
        await announcePerson(transaction, userId);
        return (await transaction.user.findUniqueOrThrow({ where: { id: userId } })).email;
      });
    },
  };
}

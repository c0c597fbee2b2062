import type { Database } from "../connection.ts";
import { notFound, StoreError } from "../errors.ts";
import { announcePerson } from "../events/announce.ts";
import { isKey } from "../keys.ts";
import { hashOf, randomPersonalToken } from "./personal-tokens.ts";

export interface PersonalTokens {
  /** The only time that the token itself is known. */
  create(userId: string, name: string): Promise<{ id: string; token: string }>;
  /** Newest first. */
  list(userId: string): Promise<{ id: string; name: string; createdAt: Date; lastUsedAt: Date | null }[]>;
  /** Also closes its sockets. */
  revoke(userId: string, tokenId: string): Promise<void>;
}

const MOST_TOKENS = 100;

export function createPersonalTokens(database: Database): PersonalTokens {
  return {
    create: (userId, name) =>
      database.$transaction(async (transaction) => {
        await transaction.$executeRaw`SELECT FROM "User" WHERE id = ${userId} FOR NO KEY UPDATE`;
        if ((await transaction.personalToken.count({ where: { userId } })) >= MOST_TOKENS) {
          throw new StoreError("conflict", `You can have ${MOST_TOKENS} personal tokens. Revoke one first.`);
        }
        const token = randomPersonalToken();
        const { id } = await transaction.personalToken.create({
          data: { userId, name, hash: hashOf(token) },
        });
        return { id, token };
      }),

    list: (userId) =>
      database.personalToken.findMany({
        where: { userId },
        select: { id: true, name: true, createdAt: true, lastUsedAt: true },
        orderBy: [{ createdAt: "desc" }, { id: "asc" }],
      }),

    revoke: (userId, id) =>
      database.$transaction(async (transaction) => {
        const found =
          isKey(id) && (await transaction.personalToken.deleteMany({ where: { id, userId } })).count;
        if (!found) throw notFound("personal token");
        await announcePerson(transaction, userId);
      }),
  };
}

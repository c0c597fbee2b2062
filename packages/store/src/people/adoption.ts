import type { Database, Queries } from "../connection.ts";
import { announce, announcePerson } from "../events/announce.ts";
import type { Prisma } from "../generated/client.ts";

type Move = (transaction: Queries, from: string, to: string) => Promise<unknown>;

/** What becomes of each of a guest's relations, in this order. One that is missing here does not compile. */
const MOVES: Record<keyof Prisma.UserCountOutputTypeSelect, Move | "ends with the guest"> = {
  projects: ({ project }, from, to) =>
    project.updateMany({ where: { ownerId: from }, data: { ownerId: to } }),
  versions: ({ version }, from, to) =>
    version.updateMany({ where: { authorId: from }, data: { authorId: to } }),
  comments: ({ comment }, from, to) =>
    comment.updateMany({ where: { authorId: from }, data: { authorId: to } }),
  resolved: ({ thread }, from, to) =>
    thread.updateMany({ where: { resolvedById: from }, data: { resolvedById: to } }),
  tokens: ({ personalToken }, from, to) =>
    personalToken.updateMany({ where: { userId: from }, data: { userId: to } }),
  async memberships(transaction, from, to) {
    // The roles are declared from the lowest to the highest, which is how PostgreSQL compares them.
    await transaction.$executeRaw`
      INSERT INTO "Member" ("projectId", "userId", role, "createdAt")
      SELECT "projectId", ${to}, role, "createdAt" FROM "Member" WHERE "userId" = ${from}
      ON CONFLICT ("projectId", "userId") DO UPDATE SET role = GREATEST("Member".role, excluded.role)`;
    await transaction.member.deleteMany({ where: { userId: to, project: { ownerId: to } } });
  },
  visits: (transaction, from, to) => transaction.$executeRaw`
    INSERT INTO "LinkVisit" ("linkId", "userId")
    SELECT "linkId", ${to} FROM "LinkVisit" WHERE "userId" = ${from}
    ON CONFLICT DO NOTHING`,
  // Whoever once copied the guest's cookie must not get the account with it.
  sessions: "ends with the guest",
  accounts: "ends with the guest",
};

/** Gives an account all that a guest has, and removes the guest: both, or neither. */
export function adoptGuest(database: Database, guestId: string, accountId: string): Promise<void> {
  return database.$transaction(async (transaction) => {
    // Projects first, as every other writer locks them. Once the guest is locked, no new row can name them.
    await transaction.$executeRaw`SELECT FROM "Project" WHERE "ownerId" = ${guestId} ORDER BY id FOR NO KEY UPDATE`;
    await transaction.$executeRaw`SELECT FROM "User" WHERE id = ${guestId} FOR UPDATE`;
    await announceNewName(transaction, guestId);
    for (const move of Object.values(MOVES)) {
      if (typeof move === "function") await move(transaction, guestId, accountId);
    }
    await transaction.user.deleteMany({ where: { id: guestId } });
    await announcePerson(transaction, guestId);
    // Its role may have risen.
    await announcePerson(transaction, accountId);
  });
}

/** Tells the open pages of every project whose lists show this person. */
export async function announceNewName(transaction: Queries, userId: string): Promise<void> {
  const lists = await transaction.$queryRaw<{ id: string; list: "members" | "versions" | "comments" }[]>`
    SELECT "projectId" AS id, 'members' AS list FROM "Member" WHERE "userId" = ${userId}
    UNION SELECT "projectId", 'members' FROM "Member" JOIN "Project" ON id = "projectId" WHERE "ownerId" = ${userId}
    UNION SELECT "projectId", 'versions' FROM "Version" WHERE "authorId" = ${userId}
    UNION SELECT "projectId", 'comments' FROM "Thread" WHERE "resolvedById" = ${userId}
    UNION SELECT "projectId", 'comments' FROM "Comment" JOIN "Thread" ON "Thread".id = "threadId"
      WHERE "authorId" = ${userId}`;
  for (const { id, list } of lists) await announce(transaction, id, list);
}

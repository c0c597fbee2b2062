import type { Role } from "@tautline/document";
import type { Database, Queries } from "../connection.ts";
import { notFound, StoreError } from "../errors.ts";
import { announce } from "../events/announce.ts";
import { isKey } from "../keys.ts";
import { findLink, type LinkRole, lockAccess } from "./links.ts";
import { type Collaborator, collaborator, listVisitors, PERSON_FIELDS, type Visitors } from "./visitors.ts";

export const MOST_MEMBERS = 500;

export interface Members {
  /** The owner, then the members in the order in which they joined. */
  list(projectId: string): Promise<Collaborator[]>;
  /** Those who are not members, and have opened a link that still works. */
  visitors(projectId: string): Promise<Visitors>;
  addByEmail(projectId: string, email: string, role: LinkRole): Promise<Collaborator>;
  addVisitor(projectId: string, userId: string, role: LinkRole): Promise<Collaborator>;
  changeRole(projectId: string, userId: string, role: LinkRole): Promise<void>;
  /** Their visits stay, so that the owner sees it if a link still lets them in. */
  remove(projectId: string, userId: string): Promise<void>;
  /** Ends a person's membership and forgets their visits, which takes the project off their list. */
  leave(projectId: string, userId: string): Promise<void>;
  /** Records that a person has opened a link. Returns the role that they have without it, if any. */
  visit(token: string, userId: string): Promise<Role | null>;
}

const NOT_A_MEMBER = "This person is not a member of this project.";

async function ownRole(queries: Queries, projectId: string, userId: string): Promise<Role | null> {
  const project = await queries.project.findUnique({
    where: { id: projectId },
    select: { ownerId: true, members: { where: { userId }, select: { role: true } } },
  });
  return project?.ownerId === userId ? "owner" : (project?.members[0]?.role ?? null);
}

/** "links" too, since visitors are listed by their links, and members are not among them. */
function announceMembers(transaction: Queries, projectId: string): Promise<void> {
  return announce(transaction, projectId, "access", "members", "links");
}

export function createMembers(database: Database): Members {
  function add(projectId: string, person: Collaborator & { role: LinkRole }): Promise<Collaborator> {
    const { id: userId, name, role } = person;
    return database.$transaction(async (transaction) => {
      await lockAccess(transaction, projectId);
      const held = await ownRole(transaction, projectId, userId);
      if (held === "owner") throw new StoreError("conflict", `${name} owns this project.`);
      if (held) throw new StoreError("conflict", `${name} is a member already.`);
      if ((await transaction.member.count({ where: { projectId } })) >= MOST_MEMBERS) {
        throw new StoreError("conflict", `A project can have ${MOST_MEMBERS} members. Remove one first.`);
      }
      await transaction.member.create({ data: { projectId, userId, role } });
      await announceMembers(transaction, projectId);
      return person;
    });
  }

  function alter(
    projectId: string,
    userId: string,
    write: (transaction: Queries) => Promise<{ count: number }>,
  ): Promise<void> {
    return database.$transaction(async (transaction) => {
      if (isKey(userId) && (await write(transaction)).count > 0)
        return announceMembers(transaction, projectId);
      if (isKey(userId) && (await ownRole(transaction, projectId, userId)) === "owner") {
        throw new StoreError("conflict", "The owner's access cannot be changed.");
      }
      throw new StoreError("not_found", NOT_A_MEMBER);
    });
  }

  return {
    async list(projectId) {
      const project = await database.project.findUnique({
        where: { id: projectId },
        select: {
          owner: { select: PERSON_FIELDS },
          members: {
            select: { role: true, user: { select: PERSON_FIELDS } },
            orderBy: [{ createdAt: "asc" }, { userId: "asc" }],
          },
        },
      });
      if (!project) throw notFound("project");
      const members = project.members.map(({ user, role }) => collaborator(user, role));
      return [collaborator(project.owner, "owner"), ...members];
    },

    visitors: (projectId) => listVisitors(database, projectId),

    async addByEmail(projectId, email, role) {
      // Addresses are stored in lower case. Prisma's insensitive match would take "_" for a wildcard.
      const where = { email: email.toLowerCase(), isAnonymous: false };
      const user = await database.user.findUnique({ where, select: PERSON_FIELDS });
      if (user) return add(projectId, collaborator(user, role));
      throw new StoreError(
        "not_found",
        `No account has the email ${email}. Ask them to sign up, or send a link.`,
      );
    },

    async addVisitor(projectId, userId, role) {
      const where = { id: userId, visits: { some: { link: { projectId } } } };
      const user = isKey(userId) && (await database.user.findUnique({ where, select: PERSON_FIELDS }));
      if (user) return add(projectId, collaborator(user, role));
      throw new StoreError("not_found", "This person has not opened a link to this project.");
    },

    changeRole: (projectId, userId, role) =>
      alter(projectId, userId, ({ member }) =>
        member.updateMany({ where: { projectId, userId }, data: { role } }),
      ),

    remove: (projectId, userId) =>
      alter(projectId, userId, ({ member }) => member.deleteMany({ where: { projectId, userId } })),

    leave: (projectId, userId) =>
      database.$transaction(async (transaction) => {
        if (isKey(projectId)) {
          const memberships = await transaction.member.deleteMany({ where: { projectId, userId } });
          const visits = await transaction.linkVisit.deleteMany({ where: { userId, link: { projectId } } });
          if (memberships.count > 0) return announceMembers(transaction, projectId);
          if (visits.count > 0) return announce(transaction, projectId, "links");
        }
        throw new StoreError("not_found", "This project is not shared with you.");
      }),

    async visit(token, userId) {
      const { id: linkId, projectId, versionId } = await findLink(database, token);
      // A visit would list the project for them, and this link must reveal nothing of it.
      if (versionId) return null;
      const role = await ownRole(database, projectId, userId);
      if (role === "owner") return role;
      await database.$transaction(async (transaction) => {
        // From locked rows, so that a link revoked or a guest removed just now means no visit, not a failure.
        const added = await transaction.$executeRaw`
          INSERT INTO "LinkVisit" ("linkId", "userId")
          SELECT l.id, u.id FROM "Link" l, "User" u WHERE l.id = ${linkId} AND u.id = ${userId} FOR KEY SHARE
          ON CONFLICT DO NOTHING`;
        if (added > 0) await announce(transaction, projectId, "links");
      });
      return role;
    },
  };
}

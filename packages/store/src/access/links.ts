import type { Role } from "@tautline/document";
import type { Database, Queries } from "../connection.ts";
import { notFound, StoreError } from "../errors.ts";
import { announce } from "../events/announce.ts";
import { isKey, randomKey } from "../keys.ts";
import { publicName } from "../versions/public-name.ts";

export type LinkRole = Exclude<Role, "owner">;

export interface Link {
  id: string;
  projectId: string;
  role: LinkRole;
  token: string;
  versionId: string | null;
  expiresAt: Date | null;
  createdAt: Date;
}

/** Expired links count, since they can be renewed. */
export const MOST_LINKS = 200;

export interface ListedLink extends Link {
  version: { id: string; name: string } | null;
}

export interface LinkOptions {
  expiresAt?: Date | null;
  /** Fixes the link to one of the project's versions. */
  versionId?: string | null;
}

export interface LinkChanges {
  role?: LinkRole;
  /** Null takes the expiry away. */
  expiresAt?: Date | null;
}

export interface Links {
  create(projectId: string, role: LinkRole, options?: LinkOptions): Promise<ListedLink>;
  /** Oldest first, expired ones included. */
  list(projectId: string): Promise<ListedLink[]>;
  /** The link that a token stands for. */
  open(token: string): Promise<Link & { versionName?: string }>;
  change(projectId: string, id: string, changes: LinkChanges): Promise<ListedLink>;
  revoke(projectId: string, id: string): Promise<void>;
}

const WITH_VERSION = { version: { select: { id: true, name: true } } } as const;

export async function findLink(database: Database, token: string): Promise<Link> {
  const found =
    isKey(token) &&
    (await database.link.findUnique({
      where: { token },
      include: { project: { select: { deletedAt: true } } },
    }));
  if (!found) throw new StoreError("unauthenticated", "This link was revoked, or is not complete.");
  const { project, ...link } = found;
  if (link.expiresAt && link.expiresAt <= new Date()) {
    throw new StoreError("unauthenticated", "This link has expired.");
  }
  if (project.deletedAt) throw notFound("project");
  return link;
}

/** Makes changes to one project's links and members take turns, so that limits hold across servers. */
export async function lockAccess(transaction: Queries, projectId: string): Promise<void> {
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`access ${projectId}`}, 0))`;
}

function checkTerms({ role, expiresAt, versionId }: LinkChanges & LinkOptions): void {
  if (expiresAt && expiresAt <= new Date()) {
    throw new StoreError("invalid_input", "A link's expiry must be in the future.");
  }
  if (typeof versionId === "string" && role !== undefined && role !== "viewer") {
    throw new StoreError("invalid_input", "A link to one version can only be a viewer's.");
  }
}

/** Locks the row, so that the version cannot be thinned out before its link is committed. */
async function holdVersion(transaction: Queries, projectId: string, id: string): Promise<void> {
  const found =
    isKey(id) &&
    (await transaction.$executeRaw`
      SELECT FROM "Version" WHERE id = ${id} AND "projectId" = ${projectId} FOR KEY SHARE`) > 0;
  if (!found) throw notFound("version");
}

export function createLinks(database: Database): Links {
  return {
    create: (projectId, role, { expiresAt, versionId } = {}) =>
      database.$transaction(async (transaction) => {
        checkTerms({ role, expiresAt, versionId });
        await lockAccess(transaction, projectId);
        if (typeof versionId === "string") await holdVersion(transaction, projectId, versionId);
        if ((await transaction.link.count({ where: { projectId } })) >= MOST_LINKS) {
          throw new StoreError("conflict", `A project can have ${MOST_LINKS} links. Revoke one first.`);
        }
        await announce(transaction, projectId, "links");
        return transaction.link.create({
          data: { projectId, role, expiresAt, versionId, token: randomKey() },
          include: WITH_VERSION,
        });
      }),

    list: (projectId) =>
      database.link.findMany({
        where: { projectId },
        include: WITH_VERSION,
        orderBy: [{ createdAt: "asc" }, { id: "asc" }],
      }),

    async open(token) {
      const link = await findLink(database, token);
      if (!link.versionId) return link;
      const version = await database.version.findUnique({
        where: { id: link.versionId },
        select: { name: true, automatic: true },
      });
      if (!version) throw notFound("version");
      return { ...link, versionName: publicName(version) };
    },

    change: (projectId, id, { role, expiresAt }) =>
      database.$transaction(async (transaction) => {
        await lockAccess(transaction, projectId);
        const link = isKey(id) && (await transaction.link.findFirst({ where: { id, projectId } }));
        if (!link) throw notFound("link");
        checkTerms({ role, expiresAt, versionId: link.versionId });
        await announce(transaction, projectId, "access", "links");
        return transaction.link.update({ where: { id }, data: { role, expiresAt }, include: WITH_VERSION });
      }),

    revoke: (projectId, id) =>
      database.$transaction(async (transaction) => {
        await lockAccess(transaction, projectId);
        const removed =
          isKey(id) && (await transaction.link.deleteMany({ where: { id, projectId } })).count > 0;
        if (!removed) throw notFound("link");
        await announce(transaction, projectId, "access", "links");
      }),
  };
}

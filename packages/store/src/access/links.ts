import type { Role } from "@tautline/document";
import type { Database } from "../connection.ts";
import { notFound, StoreError } from "../errors.ts";
import { announce } from "../events/announce.ts";
import { isKey, randomKey } from "../keys.ts";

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

export interface Links {
  create(projectId: string, role: LinkRole): Promise<Link>;
  /** Oldest first. */
  list(projectId: string): Promise<Link[]>;
  /** The link that a token stands for. */
  open(token: string): Promise<Link>;
  revoke(projectId: string, id: string): Promise<void>;
}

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

export function createLinks(database: Database): Links {
  return {
    create: (projectId, role) =>
      database.$transaction(async (transaction) => {
        await announce(transaction, projectId, "links");
        return transaction.link.create({ data: { projectId, role, token: randomKey() } });
      }),

    list: (projectId) =>
      database.link.findMany({ where: { projectId }, orderBy: [{ createdAt: "asc" }, { id: "asc" }] }),

    open: (token) => findLink(database, token),

    revoke: (projectId, id) =>
      database.$transaction(async (transaction) => {
        const removed =
          isKey(id) && (await transaction.link.deleteMany({ where: { id, projectId } })).count > 0;
        if (!removed) throw notFound("link");
        await announce(transaction, projectId, "access", "links");
      }),
  };
}

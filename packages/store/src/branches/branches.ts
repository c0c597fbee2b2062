import { canEdit } from "@tautline/document";
import type { Authorize } from "../access/authorize.ts";
import type { Database } from "../connection.ts";
import { notFound, StoreError } from "../errors.ts";
import { announce } from "../events/announce.ts";
import { isKey } from "../keys.ts";
import { createProject } from "../projects/projects.ts";
import { type MergePreview, type MergeRequest, mergeBranch, previewMerge } from "./merging.ts";
import { type Asker, reach } from "./reach.ts";

/** The most branches of one project that are listed to one person. */
const MOST_LISTED = 100;

export interface Origin {
  /** Its present name for those who may open it, and otherwise the one it had at the branching. */
  name: string;
  versionName: string;
  mergedAt: Date | null;
  deleted: boolean;
  /** The page that opens it for the asker, if any does. */
  path: string | null;
  mayMerge: boolean;
}

export interface ListedBranch {
  id: string;
  name: string;
  versionName: string;
  mergedAt: Date | null;
  path: string;
}

/** What concerns a second project takes `authorize` and an asker. The caller authorizes the first. */
export interface Branches {
  create(
    originId: string,
    versionId: string,
    branch: { ownerId: string; name: string },
  ): Promise<{ id: string }>;
  /** Null for a project that is no branch. */
  origin(projectId: string, authorize: Authorize, asker: Asker): Promise<Origin | null>;
  /** Those that the asker may open, the newest first. */
  list(originId: string, authorize: Authorize, asker: Asker): Promise<ListedBranch[]>;
  /** The origin's id, if the asker may do that there. Otherwise refuses, with the reason. */
  admit(projectId: string, authorize: Authorize, asker: Asker, action: "view" | "edit"): Promise<string>;
  preview(projectId: string, originId: string): Promise<MergePreview>;
  /** Returns the id of the origin's automatic version of what the merge replaced. */
  merge(projectId: string, originId: string, request: MergeRequest): Promise<string>;
}

const BRANCH = {
  originName: true,
  versionName: true,
  mergedAt: true,
  origin: { select: { id: true, name: true, deletedAt: true } },
} as const;

export function createBranches(database: Database): Branches {
  return {
    async create(originId, versionId, { ownerId, name }) {
      const version =
        isKey(versionId) &&
        (await database.version.findUnique({
          where: { id: versionId, projectId: originId },
          select: { name: true, design: true, project: { select: { name: true } } },
        }));
      if (!version) throw notFound("version");
      const names = { originName: version.project.name, versionName: version.name };
      return database.$transaction(async (transaction) => {
        const { id } = await createProject(transaction, {
          ownerId,
          name,
          design: JSON.parse(version.design),
        });
        await transaction.branch.createMany({
          data: { projectId: id, originId, ...names, base: version.design },
        });
        await announce(transaction, originId, "project");
        return { id };
      });
    },

    async origin(projectId, authorize, asker) {
      const branch = await database.branch.findUnique({ where: { projectId }, select: BRANCH });
      if (!branch) return null;
      const { origin, originName, versionName, mergedAt } = branch;
      const way = origin && (await reach(database, authorize, asker, origin.id, "view"));
      return {
        name: way ? origin.name : originName,
        versionName,
        mergedAt,
        deleted: !origin || origin.deletedAt !== null,
        path: way?.path ?? null,
        mayMerge: !!way && canEdit(way.role),
      };
    },

    async list(originId, authorize, asker) {
      const { userId } = asker;
      if (!userId) return [];
      const known = [
        { ownerId: userId },
        { members: { some: { userId } } },
        { links: { some: { visits: { some: { userId } } } } },
      ];
      const candidates = await database.branch.findMany({
        where: { originId, project: { deletedAt: null, OR: known } },
        orderBy: { project: { createdAt: "desc" } },
        take: MOST_LISTED,
        select: { versionName: true, mergedAt: true, project: { select: { id: true, name: true } } },
      });
      const branches: ListedBranch[] = [];
      for (const { project, ...branch } of candidates) {
        const way = await reach(database, authorize, asker, project.id, "view");
        if (way) branches.push({ ...project, ...branch, path: way.path });
      }
      return branches;
    },

    async admit(projectId, authorize, asker, action) {
      const branch = await database.branch.findUnique({ where: { projectId }, select: BRANCH });
      if (!branch) throw new StoreError("not_found", "This project is not a branch, so it has no origin.");
      const { origin, originName } = branch;
      if (!origin || origin.deletedAt) {
        throw new StoreError("not_found", `“${originName}” was deleted, so there is nothing to merge into.`);
      }
      if (await reach(database, authorize, asker, origin.id, action)) return origin.id;
      const refusal =
        action === "edit"
          ? `Only the owner and editors of “${originName}” may merge into it.`
          : `You have no access to “${originName}”. Ask its owner for a link.`;
      throw new StoreError("forbidden", refusal);
    },

    preview: (projectId, originId) => previewMerge(database, projectId, originId),

    merge: (projectId, originId, request) =>
      database.$transaction((transaction) => mergeBranch(transaction, projectId, originId, request)),
  };
}

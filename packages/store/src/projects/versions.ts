import { type Design, type DesignInput, readDesign, writeDesign } from "@tautline/document";
import * as Y from "yjs";
import type { Database, Queries } from "../connection.ts";
import { notFound, StoreError } from "../errors.ts";
import { announce } from "../events/announce.ts";
import { isKey } from "../keys.ts";
import { append, type LogEntry, loadDocument, lockDocument } from "../log/log.ts";
import { type AutomaticVersions, createAutomaticVersions } from "../versions/automatic.ts";
import { withShapeFrom } from "../versions/one-shape.ts";

export interface VersionSummary {
  id: string;
  name: string;
  note: string;
  automatic: boolean;
  createdAt: Date;
  author: { name: string; color: string } | null;
}

export interface Version extends VersionSummary {
  design: Design;
}

export interface NewVersion {
  name: string;
  note?: string;
  design: DesignInput;
  authorId?: string;
}

export interface VersionQuery {
  limit?: number;
  /** The `next` of the page before. It still works if that page's versions have been thinned since. */
  cursor?: bigint;
  namedOnly?: boolean;
}

export interface Versions {
  create(projectId: string, version: NewVersion): Promise<VersionSummary>;
  /** Newest first. */
  list(projectId: string, query?: VersionQuery): Promise<{ versions: VersionSummary[]; next?: bigint }>;
  get(projectId: string, id: string): Promise<Version>;
  /** An automatic version that is given a name becomes a named one. The design never changes. */
  describe(projectId: string, id: string, text: { name?: string; note?: string }): Promise<VersionSummary>;
  /**
   * Makes the live design equal to a version, as one more edit, so that offline work still merges.
   * Returns the automatic version that keeps what it replaced.
   */
  restore(projectId: string, id: string, authorId?: string): Promise<VersionSummary>;
  /** Likewise for one shape. If the version does not have it, that removes it. */
  restoreShape(projectId: string, id: string, shapeId: string, authorId?: string): Promise<VersionSummary>;
  automatic: AutomaticVersions;
}

const SUMMARY = {
  id: true,
  name: true,
  note: true,
  automatic: true,
  createdAt: true,
  author: { select: { name: true, color: true } },
} as const;

export function createVersions(database: Database): Versions {
  return {
    async create(projectId, version) {
      const design = complete(version.design);
      return database.$transaction((transaction) => save(transaction, projectId, { ...version, design }));
    },

    async list(projectId, { limit = 50, cursor, namedOnly } = {}) {
      const rows = await database.version.findMany({
        where: { projectId, sequence: { lt: cursor }, automatic: namedOnly ? false : undefined },
        orderBy: { sequence: "desc" },
        take: limit + 1,
        select: { ...SUMMARY, sequence: true },
      });
      return {
        versions: rows.slice(0, limit).map(({ sequence: _, ...version }) => version),
        next: rows.length > limit ? rows[limit - 1]?.sequence : undefined,
      };
    },

    get: (projectId, id) => get(database, projectId, id),

    describe: (projectId, id, { name, note }) =>
      database.$transaction(async (transaction) => {
        const data = { name, note, automatic: name === undefined ? undefined : false };
        const [version] = isKey(id)
          ? await transaction.version.updateManyAndReturn({ where: { id, projectId }, data, select: SUMMARY })
          : [];
        if (!version) throw notFound("version");
        if (version.automatic) {
          throw new StoreError(
            "invalid_input",
            "Give an automatic version a name too, so that its note is kept.",
          );
        }
        await announce(transaction, projectId, "versions", "links");
        return version;
      }),

    async restore(projectId, id, authorId) {
      const version = await get(database, projectId, id);
      const name = `Before restoring ${titleOf(version)}`;
      return database.$transaction((transaction) =>
        rewriteDesign(transaction, projectId, { name, authorId }, () => version.design),
      );
    },

    async restoreShape(projectId, id, shapeId, authorId) {
      const version = await get(database, projectId, id);
      const shape = version.design.shapes.find((one) => one.id === shapeId);
      const name = `Before restoring ${shape?.name ? `“${shape.name}”` : "a shape"} from ${titleOf(version)}`;
      return database.$transaction((transaction) =>
        rewriteDesign(transaction, projectId, { name, authorId }, (present) =>
          withShapeFrom(version.design, shapeId, present),
        ),
      );
    },

    automatic: createAutomaticVersions(database),
  };
}

function titleOf({ name, automatic }: VersionSummary): string {
  return automatic ? "an automatic version" : `“${name}”`;
}

/** Fills in ids, names and styles once, so that every restore of a version gives the same shapes. */
function complete(design: DesignInput): DesignInput {
  if (design.shapes.every(({ id, name, style }) => id !== undefined && name !== undefined && style))
    return design;
  const ydoc = new Y.Doc();
  writeDesign(ydoc, design);
  return readDesign(ydoc);
}

async function get(database: Database, projectId: string, id: string): Promise<Version> {
  const version =
    isKey(id) &&
    (await database.version.findUnique({ where: { id, projectId }, select: { ...SUMMARY, design: true } }));
  if (!version) throw notFound("version");
  return { ...version, design: JSON.parse(version.design) };
}

async function save(
  transaction: Queries,
  projectId: string,
  { design, ...fields }: NewVersion & { automatic?: boolean },
): Promise<VersionSummary> {
  await announce(transaction, projectId, "versions");
  return transaction.version.create({
    data: { ...fields, projectId, design: JSON.stringify(design) },
    select: SUMMARY,
  });
}

/**
 * Makes the live design what `change` returns, as one more edit, so that offline work still merges.
 * Returns the automatic version that keeps what it replaced.
 */
export async function rewriteDesign(
  transaction: Queries,
  projectId: string,
  replacedAs: Pick<NewVersion, "name" | "authorId">,
  change: (present: Design) => DesignInput,
): Promise<VersionSummary> {
  // Two rewrites that started from the same document would merge into a blend of both.
  await lockDocument(transaction, projectId);
  const { ydoc, last } = await loadDocument(transaction, projectId);
  const design = readDesign(ydoc);
  const replaced = await save(transaction, projectId, { ...replacedAs, design, automatic: true });

  const edit: LogEntry[] = [];
  ydoc.on("update", (update) => edit.push({ projectId, update }));
  writeDesign(ydoc, change(design));
  await announce(transaction, projectId, "log");
  // Last, because from here to the commit the project's other appends wait.
  await transaction.project.updateMany({
    where: { id: projectId },
    data: { versionedPosition: last, versionedAt: new Date() },
  });
  await append(transaction, edit);
  return replaced;
}

import { type Design, type DesignInput, readDesign, writeDesign } from "@tautline/document";
import * as Y from "yjs";
import type { Database, Queries } from "../connection.ts";
import { notFound } from "../errors.ts";
import { announce } from "../events/announce.ts";
import { isKey } from "../keys.ts";
import { append, type LogEntry, loadDocument, lockDocument } from "../log/log.ts";

export interface VersionSummary {
  id: string;
  name: string;
  automatic: boolean;
  createdAt: Date;
  author: { name: string; color: string } | null;
}

export interface Version extends VersionSummary {
  design: Design;
}

export interface NewVersion {
  name: string;
  design: DesignInput;
  authorId?: string;
}

export interface Versions {
  create(projectId: string, version: NewVersion): Promise<VersionSummary>;
  /** Newest first. */
  list(projectId: string): Promise<VersionSummary[]>;
  get(projectId: string, id: string): Promise<Version>;
  /**
   * Makes the live design equal to a version, as one more edit, so that offline work still merges.
   * Returns the automatic version that keeps what it replaced.
   */
  restore(projectId: string, id: string, authorId?: string): Promise<VersionSummary>;
}

const SUMMARY = {
  id: true,
  name: true,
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

    list: (projectId) =>
      database.version.findMany({ where: { projectId }, orderBy: { sequence: "desc" }, select: SUMMARY }),

    get: (projectId, id) => get(database, projectId, id),

    async restore(projectId, id, authorId) {
      const version = await get(database, projectId, id);
      const name = `Before restoring ${version.automatic ? "an automatic version" : `“${version.name}”`}`;
      return database.$transaction((transaction) =>
        rewriteDesign(transaction, projectId, { name, authorId }, () => version.design),
      );
    },
  };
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
  const { ydoc } = await loadDocument(transaction, projectId);
  const design = readDesign(ydoc);
  const replaced = await save(transaction, projectId, { ...replacedAs, design, automatic: true });

  const edit: LogEntry[] = [];
  ydoc.on("update", (update) => edit.push({ projectId, update }));
  writeDesign(ydoc, change(design));
  await announce(transaction, projectId, "log");
  // Last, because from here to the commit the project's other appends wait.
  await append(transaction, edit);
  return replaced;
}

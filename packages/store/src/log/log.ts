import * as Y from "yjs";
import type { Database, Queries } from "../connection.ts";
import { notFound } from "../errors.ts";
import { announce } from "../events/announce.ts";

export interface LogEntry {
  projectId: string;
  update: Uint8Array;
}

export interface LogContents {
  updates: Uint8Array[];
  /** The position to read after next time. */
  last: bigint;
}

export interface LogRow {
  projectId: string;
  position: bigint;
}

export interface Log {
  /** Commits updates of any number of projects in one statement. Those of unknown projects are skipped. */
  append(entries: LogEntry[]): Promise<LogRow[]>;
  /** Commits an update that comes from outside any room, and tells the rooms. */
  contribute(entry: LogEntry): Promise<void>;
  /** All that was committed after a position, or ever. It may repeat updates, which Yjs ignores. */
  read(projectId: string, after?: bigint): Promise<LogContents>;
  /** The last row of each of these projects. A project's positions count up by one. */
  ends(projectIds: string[]): Promise<LogRow[]>;
  /** Folds the log into the snapshot. Safe beside appends, reads and other servers' compactions. */
  compact(projectId: string): Promise<void>;
}

export function createLog(database: Database): Log {
  return {
    append: (entries) => append(database, entries),
    contribute: (entry) =>
      database.$transaction(async (transaction) => {
        await announce(transaction, entry.projectId, "log");
        await append(transaction, [entry]);
      }),
    read: (projectId, after) => read(database, projectId, after),
    ends: (projectIds) => ends(database, projectIds),
    compact: (projectId) => database.$transaction((transaction) => compact(transaction, projectId)),
  };
}

/**
 * Positions come from a counter in the project's row, which stays locked until the commit. With a
 * sequence, 8 could commit before 7, and a reader that had seen 8 would never see 7. The rows are
 * locked in order of id, so that two servers' batches cannot deadlock.
 */
export async function append(queries: Queries, entries: LogEntry[]): Promise<LogRow[]> {
  if (entries.length === 0) return [];
  const projectIds = entries.map((entry) => entry.projectId);
  const updates = entries.map((entry) => entry.update);
  return queries.$queryRaw<LogRow[]>`
    WITH entries AS (
      SELECT id, data, row_number() OVER (PARTITION BY id ORDER BY ordinal DESC) - 1 AS later
      FROM unnest(${projectIds}::text[], ${updates}::bytea[]) WITH ORDINALITY AS given (id, data, ordinal)
    ), locked AS (
      SELECT id, added FROM "Project" JOIN (SELECT id, count(*) AS added FROM entries GROUP BY id) counts USING (id)
      ORDER BY id FOR NO KEY UPDATE OF "Project"
    ), advanced AS (
      UPDATE "Project" SET "logPosition" = "logPosition" + added, "updatedAt" = now()
      FROM locked WHERE "Project".id = locked.id
      RETURNING locked.id, "logPosition"
    )
    INSERT INTO "LogEntry" ("projectId", position, update)
    SELECT id, "logPosition" - later, data FROM entries JOIN advanced USING (id) ORDER BY 2
    RETURNING "projectId", position`;
}

async function ends(queries: Queries, projectIds: string[]): Promise<LogRow[]> {
  if (projectIds.length === 0) return [];
  return queries.$queryRaw<LogRow[]>`
    SELECT id AS "projectId", "logPosition" AS position FROM "Project" WHERE id = ANY(${projectIds}::text[])`;
}

/** One statement, so that a compaction cannot move rows into the snapshot between two reads. */
async function read(queries: Queries, projectId: string, after = 0n): Promise<LogContents> {
  const rows = await queries.$queryRaw<{ position: bigint; update: Uint8Array }[]>`
    SELECT position, update FROM "Snapshot" WHERE "projectId" = ${projectId} AND position > ${after}
    UNION ALL
    SELECT position, update FROM "LogEntry" WHERE "projectId" = ${projectId} AND position > ${after}
    ORDER BY position`;
  // Every project has a snapshot from its creation on.
  if (rows.length === 0 && after === 0n) throw notFound("project");
  return { updates: rows.map((row) => row.update), last: rows.at(-1)?.position ?? after };
}

/** The document as committed, and the position that it reaches. */
export async function loadDocument(
  queries: Queries,
  projectId: string,
): Promise<{ ydoc: Y.Doc; last: bigint }> {
  const { updates, last } = await read(queries, projectId);
  const ydoc = new Y.Doc();
  ydoc.transact(() => {
    for (const update of updates) Y.applyUpdate(ydoc, update);
  });
  return { ydoc, last };
}

/** Makes a project's compactions and restores take turns, on all servers, without holding up appends. */
export async function lockDocument(transaction: Queries, projectId: string): Promise<void> {
  await transaction.$executeRaw`SELECT FROM "Snapshot" WHERE "projectId" = ${projectId} FOR UPDATE`;
}

export function snapshotOf(ydoc: Y.Doc): Uint8Array<ArrayBuffer> {
  return Y.encodeStateAsUpdate(ydoc) as Uint8Array<ArrayBuffer>;
}

async function compact(transaction: Queries, projectId: string): Promise<void> {
  await lockDocument(transaction, projectId);
  if (!(await transaction.logEntry.findFirst({ where: { projectId }, select: { position: true } }))) return;
  const { ydoc, last } = await loadDocument(transaction, projectId);
  await transaction.snapshot.updateMany({
    where: { projectId },
    data: { position: last, update: snapshotOf(ydoc) },
  });
  await transaction.logEntry.deleteMany({ where: { projectId, position: { lte: last } } });
}

import type { Database, Queries } from "../connection.ts";
import { announce } from "../events/announce.ts";
import { lockDocument } from "../log/log.ts";
import { KEEP_ALL_MS, LONGEST_PERIOD_MS, surplusVersions } from "./thinning.ts";

const DURING_WORK_MS = 10 * 60_000;
const AFTER_WORK_MS = 3 * 60_000;

export interface DueProject {
  id: string;
  versionedPosition: bigint;
}

export interface AutomaticVersions {
  /** The projects with changes that have gone on for 10 minutes, or that stopped 3 minutes ago. */
  due(now: Date): Promise<DueProject[]>;
  /**
   * Keeps the design that the log held at a position, unless the last version has the same one, or
   * another server or a restore has got there first.
   */
  save(project: DueProject, design: { json: string; position: bigint }, now: Date): Promise<void>;
  /** The ids of the projects that may have versions to thin. */
  crowded(now: Date): Promise<string[]>;
  /** Never drops a named version, or one that a link points to. */
  thin(projectId: string, now: Date): Promise<void>;
}

const DISPENSABLE = { automatic: true, links: { none: {} } } as const;

export function createAutomaticVersions(database: Database): AutomaticVersions {
  return {
    due: (now) => database.$queryRaw<DueProject[]>`
      SELECT id, "versionedPosition" FROM "Project"
      WHERE "logPosition" > "versionedPosition" AND "deletedAt" IS NULL
        AND ("versionedAt" <= ${ago(now, DURING_WORK_MS)} OR "updatedAt" <= ${ago(now, AFTER_WORK_MS)})
      ORDER BY "versionedAt"`,

    save: ({ id: projectId, versionedPosition }, { json, position }, now) =>
      database.$transaction(async (transaction) => {
        await lockDocument(transaction, projectId);
        const where = { id: projectId, versionedPosition };
        if ((await transaction.project.count({ where })) === 0) return;
        if (!(await isLastVersion(transaction, projectId, json))) {
          await transaction.version.createMany({
            data: { projectId, name: "Automatic version", automatic: true, design: json, createdAt: now },
          });
          await announce(transaction, projectId, "versions");
        }
        // Last, because from here to the commit the project's appends wait.
        await transaction.project.updateMany({
          where,
          data: { versionedPosition: position, versionedAt: now },
        });
      }),

    async crowded(now) {
      const rows = await database.$queryRaw<{ projectId: string }[]>`
        SELECT DISTINCT "projectId" FROM "Version"
        WHERE automatic AND "createdAt" <= ${ago(now, KEEP_ALL_MS)}
          AND NOT EXISTS (SELECT FROM "Link" WHERE "versionId" = "Version".id)
        GROUP BY "projectId", floor(extract(epoch FROM "createdAt") / ${LONGEST_PERIOD_MS / 1000}::int)
        HAVING count(*) > 1`;
      return rows.map(({ projectId }) => projectId);
    },

    async thin(projectId, now) {
      const versions = await database.version.findMany({
        where: { projectId, ...DISPENSABLE },
        orderBy: { sequence: "desc" },
        select: { id: true, createdAt: true },
      });
      const ids = surplusVersions(versions, now).map(({ id }) => id);
      if (ids.length === 0) return;
      await database.$transaction(async (transaction) => {
        // A lone DELETE would wait for a link that is being made, not see it, and take it along.
        await transaction.$executeRaw`SELECT FROM "Version" WHERE id = ANY(${ids}::text[]) ORDER BY id FOR UPDATE`;
        await transaction.version.deleteMany({ where: { id: { in: ids }, ...DISPENSABLE } });
        await announce(transaction, projectId, "versions");
      });
    },
  };
}

function ago(now: Date, milliseconds: number): Date {
  return new Date(now.getTime() - milliseconds);
}

/** Compared as JSON, since a design that a page sent may have its fields in another order. */
async function isLastVersion(queries: Queries, projectId: string, json: string): Promise<boolean> {
  const [last] = await queries.$queryRaw<{ same: boolean }[]>`
    SELECT CASE WHEN octet_length(design) = octet_length(other) THEN design::jsonb = other::jsonb ELSE false END AS same
    FROM (SELECT design FROM "Version" WHERE "projectId" = ${projectId} ORDER BY sequence DESC LIMIT 1) newest,
      (SELECT ${json}::text AS other) given`;
  return last?.same ?? false;
}

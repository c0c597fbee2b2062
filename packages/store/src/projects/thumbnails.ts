import type { Database } from "../connection.ts";
import { notFound } from "../errors.ts";

export interface Thumbnails {
  /** The position of the project's log, and the picture if one was kept for it. */
  find(projectId: string): Promise<{ position: bigint; svg: string | null }>;
  /** Does nothing if a later picture is kept, or the project is gone. */
  keep(projectId: string, position: bigint, svg: string): Promise<void>;
}

export function createThumbnails(database: Database): Thumbnails {
  return {
    async find(projectId) {
      const [found] = await database.$queryRaw<{ position: bigint; svg: string | null }[]>`
        SELECT "logPosition" AS position, svg
        FROM "Project" LEFT JOIN "Thumbnail" ON "projectId" = id AND position = "logPosition"
        WHERE id = ${projectId}`;
      if (!found) throw notFound("project");
      return found;
    },

    async keep(projectId, position, svg) {
      await database.$executeRaw`
        INSERT INTO "Thumbnail" ("projectId", position, svg)
        SELECT id, ${position}, ${svg} FROM "Project" WHERE id = ${projectId} FOR KEY SHARE
        ON CONFLICT ("projectId") DO UPDATE SET position = excluded.position, svg = excluded.svg
        WHERE "Thumbnail".position < excluded.position`;
    },
  };
}

import type { Role } from "@tautline/document";
import type { Queries } from "../connection.ts";

export type Filter = "all" | "mine" | "shared" | "bin";

export interface ListedProject {
  id: string;
  name: string;
  role: Role;
  ownerName: string;
  createdAt: Date;
  updatedAt: Date;
  deletedAt?: Date;
  /** Of the link by which the person has this role. */
  token?: string;
  origin?: { name: string; versionName: string };
}

interface Row extends Omit<ListedProject, "deletedAt" | "token" | "origin"> {
  deletedAt: Date | null;
  token: string | null;
  origin: NonNullable<ListedProject["origin"]> | null;
}

/** Each project once, the last changed first, by the way in that gives the highest role and lasts longest. */
export async function listProjects(
  queries: Queries,
  userId: string,
  filter: Filter,
): Promise<ListedProject[]> {
  const rows = await queries.$queryRaw<Row[]>`
    WITH ways AS (
      SELECT "projectId", role, NULL AS token, NULL::timestamptz AS "expiresAt" FROM "Member" WHERE "userId" = ${userId}
      UNION ALL
      SELECT "projectId", role, token, "expiresAt" FROM "LinkVisit" JOIN "Link" ON "Link".id = "linkId"
      WHERE "userId" = ${userId} AND "versionId" IS NULL AND ("expiresAt" IS NULL OR "expiresAt" > now())
    ), reachable AS (
      SELECT id, 'owner' AS role, NULL AS token FROM "Project"
      WHERE "ownerId" = ${userId} AND ${filter !== "shared"}
      UNION ALL (
        SELECT DISTINCT ON (id) id, ways.role::text, token FROM ways JOIN "Project" ON id = "projectId"
        WHERE "ownerId" <> ${userId} AND ${filter === "all" || filter === "shared"}
        ORDER BY id, ways.role DESC, "expiresAt" DESC NULLS FIRST, token NULLS FIRST
      )
    )
    SELECT project.id, project.name, role, token, owner.name AS "ownerName",
      project."createdAt", project."updatedAt", project."deletedAt",
      -- A link opens the branch alone, so it does not name the origin.
      (SELECT json_build_object('name', "originName", 'versionName', "versionName")
        FROM "Branch" WHERE "projectId" = project.id AND token IS NULL) AS origin
    FROM reachable JOIN "Project" project USING (id) JOIN "User" owner ON owner.id = "ownerId"
    WHERE (project."deletedAt" IS NOT NULL) = ${filter === "bin"}
    ORDER BY coalesce(project."deletedAt", project."updatedAt") DESC, project.id`;
  return rows.map((row) => ({
    ...row,
    deletedAt: row.deletedAt ?? undefined,
    token: row.token ?? undefined,
    origin: row.origin ?? undefined,
  }));
}

import type { Role } from "@tautline/document";
import type { Database } from "../connection.ts";
import type { LinkRole } from "./links.ts";

/** Somebody with access to a project, as its owner sees them. */
export interface Collaborator {
  id: string;
  name: string;
  color: string;
  /** A guest has none. */
  email: string | null;
  role: Role;
}

export interface Visitors {
  /** By name, each with the highest role that their links give. */
  visitors: Collaborator[];
  /** With those who are not listed. */
  total: number;
}

const MOST_LISTED = 500;
const HIGHEST_FIRST: LinkRole[] = ["editor", "commenter", "viewer"];

export const PERSON_FIELDS = { id: true, name: true, color: true, email: true, isAnonymous: true } as const;

export function collaborator<Held extends Role>(
  user: { id: string; name: string; color: string; email: string; isAnonymous: boolean },
  role: Held,
): Collaborator & { role: Held } {
  const { id, name, color, email, isAnonymous } = user;
  return { id, name, color, email: isAnonymous ? null : email, role };
}

export async function listVisitors(database: Database, projectId: string): Promise<Visitors> {
  const link = { projectId, versionId: null, OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }] };
  const where = {
    visits: { some: { link } },
    memberships: { none: { projectId } },
    projects: { none: { id: projectId } },
  };
  const [users, total] = await Promise.all([
    database.user.findMany({
      where,
      select: { ...PERSON_FIELDS, visits: { where: { link }, select: { link: { select: { role: true } } } } },
      orderBy: [{ name: "asc" }, { id: "asc" }],
      take: MOST_LISTED,
    }),
    database.user.count({ where }),
  ]);
  const visitors = users.flatMap((user) => {
    const role = HIGHEST_FIRST.find((held) => user.visits.some((visit) => visit.link.role === held));
    return role ? [collaborator(user, role)] : [];
  });
  return { visitors, total };
}

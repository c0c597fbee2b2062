import type { Role } from "@tautline/document";
import type { Action, Authorize, Credentials } from "../access/authorize.ts";
import type { Database } from "../connection.ts";
import { StoreError } from "../errors.ts";
import { isPersonalToken } from "../people/personal-tokens.ts";

/** Somebody who has been let into one project, and is asking about another. */
export interface Asker extends Credentials {
  userId?: string;
}

export interface Reach {
  role: Role;
  /** The page that opens the project for them. */
  path: string;
}

const RANKS: Record<Role, number> = { viewer: 0, commenter: 1, editor: 2, owner: 3 };

/**
 * The best way that a person has to do something in a project: as themselves, or by a link that they have opened
 * before. `authorize` judges each, so a link that was revoked or has expired counts for nothing.
 */
export async function reach(
  database: Database,
  authorize: Authorize,
  { headers, token, userId }: Asker,
  projectId: string,
  action: Action,
): Promise<Reach | undefined> {
  if (!userId) return undefined;
  const visited = await database.link.findMany({
    where: { projectId, visits: { some: { userId } } },
    select: { token: true },
  });
  const ways = [
    // A link's token that came with the request is for the other project.
    { token: isPersonalToken(token) ? token : undefined, path: `/p/${projectId}` },
    ...visited.map((link) => ({ token: link.token, path: `/s/${link.token}` })),
  ];
  let best: Reach | undefined;
  for (const way of ways) {
    try {
      const { role } = await authorize({ headers, token: way.token }, projectId, action);
      if (!best || RANKS[role] > RANKS[best.role]) best = { role, path: way.path };
    } catch (error) {
      if (!(error instanceof StoreError)) throw error;
    }
  }
  return best;
}

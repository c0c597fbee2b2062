import { createHash } from "node:crypto";
import type { Database } from "../connection.ts";
import { StoreError } from "../errors.ts";

/** Tells a personal token from a link's, and lets secret scanners find one. */
const PREFIX = "tlp_";

export function isPersonalToken(token: string | undefined): token is `${typeof PREFIX}${string}` {
  return token?.startsWith(PREFIX) === true;
}

function hashOf(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

export async function ownerOfToken(database: Database, token: string): Promise<string> {
  const found = await database.personalToken.findUnique({ where: { hash: hashOf(token) } });
  if (!found) throw new StoreError("unauthenticated", "This personal token was revoked, or is not complete.");
  return found.userId;
}

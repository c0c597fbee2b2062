import { createHash } from "node:crypto";
import type { Database } from "../connection.ts";
import { StoreError } from "../errors.ts";
import { randomKey } from "../keys.ts";

/** Tells a personal token from a link's, and lets secret scanners find one. */
const PREFIX = "tlp_";
/** A busy script would otherwise write a row with every request. */
const LAST_USE_STEP_MS = 60_000;

export function randomPersonalToken(): string {
  return PREFIX + randomKey();
}

export function isPersonalToken(token: string | undefined): token is `${typeof PREFIX}${string}` {
  return token?.startsWith(PREFIX) === true;
}

export function hashOf(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

export async function ownerOfToken(database: Database, token: string): Promise<string> {
  const found = await database.personalToken.findUnique({ where: { hash: hashOf(token) } });
  if (!found) throw new StoreError("unauthenticated", "This personal token was revoked, or is not complete.");
  if (Date.now() - (found.lastUsedAt?.getTime() ?? 0) > LAST_USE_STEP_MS) {
    await database.personalToken.updateMany({ where: { id: found.id }, data: { lastUsedAt: new Date() } });
  }
  return found.userId;
}

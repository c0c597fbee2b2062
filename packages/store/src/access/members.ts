import type { Database } from "../connection.ts";

export type Members = Record<never, never>;

export function createMembers(_database: Database): Members {
  return {};
}

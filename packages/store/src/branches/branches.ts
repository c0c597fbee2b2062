import type { Database } from "../connection.ts";

export type Branches = Record<never, never>;

export function createBranches(_database: Database): Branches {
  return {};
}

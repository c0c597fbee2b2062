import type { Database } from "../connection.ts";

export type Comments = Record<never, never>;

export function createComments(_database: Database): Comments {
  return {};
}

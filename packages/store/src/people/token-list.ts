import type { Database } from "../connection.ts";

export type PersonalTokens = Record<never, never>;

export function createPersonalTokens(_database: Database): PersonalTokens {
  return {};
}

import type { Database } from "../connection.ts";

export type LinkViews = Record<never, never>;

export function createLinkViews(_database: Database): LinkViews {
  return {};
}

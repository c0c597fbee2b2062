import type { Database } from "../connection.ts";

export type Thumbnails = Record<never, never>;

export function createThumbnails(_database: Database): Thumbnails {
  return {};
}

import { FormatError } from "../format-error.ts";

/** Refuses a file that has more than `limit` of `what`. */
export function checkLimit(count: number, limit: number, what: string, line?: number): void {
  if (count <= limit) return;
  throw new FormatError(
    `The file has more than the limit of ${limit.toLocaleString("en")} ${what}. Simplify or divide it.`,
    line,
  );
}

import { UNITS } from "@tautline/document";
import { FormatError } from "./format-error.ts";

/** The options that reading and writing share, which may come straight from a user. */
export function checkOptions({ units, tolerance }: { units?: string; tolerance?: number }): void {
  if (units !== undefined && !UNITS.some((known) => known === units)) {
    throw new FormatError(`The units must be one of ${UNITS.join(", ")}.`);
  }
  if (tolerance !== undefined && !(Number.isFinite(tolerance) && tolerance > 0)) {
    throw new FormatError(`The tolerance must be a number above 0, not ${tolerance}.`);
  }
}

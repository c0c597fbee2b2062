import { UNITS, type Units, unitFactor } from "@tautline/document";
import { parseNumber } from "../../ui/number-text.ts";

const SUFFIXES = new Map<string, Units>([
  ...UNITS.map((units) => [units, units] as const),
  ['"', "in"],
  ["″", "in"],
  ["'", "ft"],
  ["′", "ft"],
]);

/** Reads "12", "2 in" or "1,5cm" as a length in `units`. Throws, with advice, if it cannot. */
export function parseLength(text: string, units: Units): number {
  const trimmed = text.trim().toLowerCase();
  const suffix = /(?:[a-z]{1,12}|["″'′])$/.exec(trimmed)?.[0] ?? "";
  const number = parseNumber(trimmed.slice(0, trimmed.length - suffix.length));
  if (number === undefined) throw new Error("Enter a length, such as 2.5 or 2 in");
  const typedUnits = suffix === "" ? units : SUFFIXES.get(suffix);
  if (!typedUnits) throw new Error(`Use one of ${UNITS.join(", ")}`);
  // Fifteen digits, so that 3 in is 76.2 mm and not 76.19999999999999.
  return typedUnits === units ? number : Number((number * unitFactor(typedUnits, units)).toPrecision(15));
}

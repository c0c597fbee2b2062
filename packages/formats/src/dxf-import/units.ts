import type { Units } from "@tautline/document";
import type { ReadContext } from "../reading/reader.ts";

const SURVEY_FOOT = 1200 / 3937 / 0.3048;

/** By $INSUNITS, from 1: its name, the units that it comes in as, and how many of those it is. */
const INSERTION_UNITS: readonly [name: string, units: Units, factor: number][] = [
  ["inches", "in", 1],
  ["feet", "ft", 1],
  ["miles", "ft", 5280],
  ["millimetres", "mm", 1],
  ["centimetres", "cm", 1],
  ["metres", "m", 1],
  ["kilometres", "m", 1e3],
  ["microinches", "in", 1e-6],
  ["mils", "in", 1e-3],
  ["yards", "ft", 3],
  ["ångströms", "mm", 1e-7],
  ["nanometres", "mm", 1e-6],
  ["micrometres", "mm", 1e-3],
  ["decimetres", "cm", 10],
  ["decametres", "m", 10],
  ["hectometres", "m", 100],
  ["gigametres", "m", 1e9],
  ["astronomical units", "m", 149_597_870_700],
  ["light years", "m", 9.4607304725808e15],
  ["parsecs", "m", (149_597_870_700 * 648_000) / Math.PI],
  ["US survey feet", "ft", SURVEY_FOOT],
  ["US survey inches", "in", SURVEY_FOOT],
  ["US survey yards", "ft", 3 * SURVEY_FOOT],
  ["US survey miles", "ft", 5280 * SURVEY_FOOT],
];

function nameOf(wanted: Units): string {
  const named = INSERTION_UNITS.find(([, units, factor]) => units === wanted && factor === 1);
  return named?.[0] ?? (wanted === "px" ? "pixels" : "points");
}

/** The design's units, and what to multiply the file's lengths by. */
export function readUnits(
  header: ReadonlyMap<string, string | number>,
  { units: chosen, notes }: ReadContext,
): { units: Units; factor: number } {
  const stated = INSERTION_UNITS[Number(header.get("$INSUNITS")) - 1];
  if (stated) {
    const [name, units, factor] = stated;
    if (factor !== 1) notes.change(() => `Converted the drawing from ${name} to ${nameOf(units)}.`);
    return { units, factor };
  }
  // $MEASUREMENT only picks hatch patterns and line types, so it is a hint and yields to a choice.
  const isImperial = chosen === undefined && header.get("$MEASUREMENT") === 0;
  const units = chosen ?? (isImperial ? "in" : "mm");
  const reason = isImperial ? " but is marked as imperial" : "";
  notes.assume(`The file names no units${reason}, so they were taken to be ${nameOf(units)}.`);
  return { units, factor: 1 };
}

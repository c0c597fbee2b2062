import { type Units, unitFactor } from "@tautline/document";
import type { ReadContext } from "../reading/reader.ts";

/** A unit that a file names: `factor` of one that designs have. */
export interface NamedUnit {
  readonly units: Units;
  readonly factor: number;
}

const NAMES: readonly (readonly [RegExp, Units, number])[] = [
  [/^(mm|millimet(er|re)s?)$/, "mm", 1],
  [/^(cm|centimet(er|re)s?)$/, "cm", 1],
  [/^(m|met(er|re)s?)$/, "m", 1],
  [/^(in|inch|inches|zoll|"|″)$/, "in", 1],
  [/^(ft|foot|feet)$/, "ft", 1],
  [/^(px|pixels?)$/, "px", 1],
  [/^pt$/, "pt", 1],
  [/^nm$/, "mm", 1e-6],
  [/^([uµμ]m|microns?|micromet(er|re)s?)$/, "mm", 1e-3],
  [/^dm$/, "cm", 10],
  [/^(km|kilomet(er|re)s?)$/, "m", 1000],
  [/^(mils?|thou)$/, "in", 1e-3],
  [/^(yd|yards?)$/, "ft", 3],
];

/** The unit that a word names, in any case and in brackets or not. */
export function unitNamed(word: string): NamedUnit | undefined {
  const name = word.toLowerCase().replace(/[()[\].\s]/g, "");
  const found = NAMES.find(([pattern]) => pattern.test(name));
  return found && { units: found[1], factor: found[2] };
}

/** The unit that ends a cell such as "12.5 mm", and what stands before it. */
export function splitUnit(cell: string): { amount: string; unit: NamedUnit } | undefined {
  const suffix = /(?<=[\d.])\s?[a-zµμ"″]{1,6}$/.exec(cell);
  const unit = suffix && unitNamed(suffix[0]);
  return unit ? { amount: cell.slice(0, suffix.index), unit } : undefined;
}

/** The unit in a remark such as "Units: inches", "all in mm" or "Rib 3 (cm)". */
export function unitInRemark(text: string): NamedUnit | undefined {
  const mentions = text.slice(0, 500).matchAll(/\b(?:units?\W+|in\s+)(?=(\p{L}+))|[([](\p{L}+)[)\]]/giu);
  return [...mentions].map(([, word, bracketed]) => unitNamed(word ?? bracketed ?? "")).find(Boolean);
}

/** The design's units, and what to multiply each axis by. An axis that names none has those of the first that does. */
export function settleUnits(
  named: readonly (NamedUnit | undefined)[],
  context: ReadContext,
): { units: Units; factors: number[] } {
  const main = named.find(Boolean);
  if (!main) {
    if (!context.units) context.notes.assume("The file names no units, so they were taken as millimetres.");
    return { units: context.units ?? "mm", factors: named.map(() => 1) };
  }
  const factors = named.map((unit = main) => unit.factor * unitFactor(unit.units, main.units));
  if (factors.some((factor) => factor !== 1)) {
    context.notes.change(() => `Converted the coordinates to ${main.units}.`);
  }
  return { units: main.units, factors };
}

import type { Units } from "./design.ts";

/** A pixel is CSS's: 96 to the inch. */
const MILLIMETRES: Readonly<Record<Units, number>> = {
  mm: 1,
  cm: 10,
  m: 1000,
  in: 25.4,
  ft: 304.8,
  px: 25.4 / 96,
  pt: 25.4 / 72,
};

export const UNITS = Object.keys(MILLIMETRES) as readonly Units[];

/** What to multiply a length in `from` by, to have it in `to`. */
export function unitFactor(from: Units, to: Units): number {
  return MILLIMETRES[from] / MILLIMETRES[to];
}

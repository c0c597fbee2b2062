import { LIMITS } from "../../limits.ts";

/**
 * A scale for alpha times an interval's length, on which a curve moves about evenly. It is logarithmic toward
 * both bounds, and goes by the square near 0, where a curve's rate of change by alpha itself vanishes.
 */
export function tensionOf(product: number): number {
  return Math.max(Math.log1p((product * Math.abs(product)) / Math.PI ** 2) / 2, SLACKEST);
}

/** Some 16 units in the last place above -π, which survives division by a length. */
export const SLACKEST = -16.5;
export const TAUTEST = tensionOf(LIMITS.alphaLength);

/** The gap between the tensions at which a search looks. */
export const STEP = 0.35;

export function alphaAt(tension: number, length: number): number {
  const square = Math.expm1(2 * Math.max(tension, SLACKEST));
  const product = Math.min(Math.sign(square) * Math.PI * Math.sqrt(Math.abs(square)), LIMITS.alphaLength);
  return Math.min(Math.max(product / length, -LIMITS.magnitude), LIMITS.magnitude);
}

/** Rising tensions from `low` to `high`, which thin out over the slackest stretch, where little moves. */
export function tensionGrid(low: number, high: number): number[] {
  const grid = [0, 4, 7, 9.5, 11.3, 12.6, 13.5]
    .map((offset) => low + offset)
    .filter((x) => x < Math.min(high, 0));
  for (let k = Math.ceil(Math.min(low + 14, Math.max(low, 0)) / STEP); k * STEP < high; k++)
    grid.push(k * STEP);
  return [...grid, high];
}

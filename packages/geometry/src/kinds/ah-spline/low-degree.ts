import { elevationRatios } from "../ah-bezier/elevation.ts";
import { conicWeight } from "./conic.ts";
import { LEAST_ALPHA, risingHat } from "./hat.ts";
import { type Interval, lengthOf, pieceAlpha } from "./stretch.ts";

// Closed forms for degree 2. Near an alpha of -π its middle function all but vanishes, and a difference of
// ramps would be noise, so a change of basis starts from these products instead.

/** The integral over an interval of either function of degree 1. */
function hatMass(interval: Interval | undefined): number {
  if (!interval) return 0;
  const alpha = pieceAlpha(interval);
  if (Math.abs(alpha) < LEAST_ALPHA) return lengthOf(interval) / 2;
  return lengthOf(interval) * ((alpha < 0 ? Math.tan(alpha / 2) : Math.tanh(alpha / 2)) / alpha);
}

/** Turns shares of the three Bézier points of an interval into shares of its three control points. */
export function splineShares(intervals: readonly Interval[], index: number, shares: number[]): number[] {
  const [before, own, after] = [-1, 0, 1].map((step) => hatMass(intervals[index + step]));
  const [first, last] = [shares[0] / (before + own), shares[2] / (own + after)];
  return [first * own, first * before + shares[1] + last * after, last * own];
}

/** The shares of a piece's Bézier points in the middle point of its part between two parameters. */
export function partShares(interval: Interval, from: number, to: number): number[] {
  const alpha = pieceAlpha(interval);
  const hat = (distance: number): number => risingHat(alpha / 2, distance / lengthOf(interval), 0);
  const [riseFrom, riseTo] = [hat(from - interval.start), hat(to - interval.start)];
  const [fallFrom, fallTo] = [hat(interval.end - from), hat(interval.end - to)];
  const middle = conicWeight(alpha) * (fallFrom * riseTo + riseFrom * fallTo);
  const whole = conicWeight(interval.alpha * (to - from));
  return [fallFrom * fallTo, middle, riseFrom * riseTo].map((share) => share / whole);
}

/** The shares of a piece's Bézier points in point `index` of the same piece as a cubic. */
export function cubicShares(interval: Interval, index: number): number[] {
  const [, near, far] = elevationRatios(2, pieceAlpha(interval));
  return [
    [1, 0, 0],
    [far, near, 0],
    [0, near, far],
    [0, 0, 1],
  ][index];
}

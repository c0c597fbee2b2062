import { LIMITS } from "../../limits.ts";
import { insertKnots } from "./insertion.ts";
import {
  type Interval,
  isEmpty,
  lengthOf,
  pieceAlpha,
  type Spline,
  spanIndices,
  toStretch,
} from "./stretch.ts";

/** The shape follows the ratio of neighbouring intervals, which rounding may change by this much. */
const RATIO_TOLERANCE = 5e-11;

/** Where a knot of a given lap goes. It keeps distances, but for rounding. */
export type KnotMap = (knot: number, lap: number) => number;

/** Moves intervals. Rounding empties none of them, and with `keepAlpha` unset changes no piece's alpha. */
export function relocate(intervals: readonly Interval[], map: KnotMap, keepAlpha: boolean): Interval[] {
  let end = map(intervals[0].start, intervals[0].lap);
  return intervals.map((interval) => {
    const start = end;
    if (isEmpty(interval)) return { ...interval, start, end, lap: 0 };
    const least = Math.max(Math.abs(start) * Number.EPSILON, 2 / LIMITS.magnitude);
    end = map(interval.end, interval.lap);
    if (end <= start) end = start + least;
    const drift = Math.abs(interval.alpha * (end - start) - pieceAlpha(interval));
    const alpha = keepAlpha || drift < 1e-13 ? interval.alpha : pieceAlpha(interval) / (end - start);
    return { start, end, alpha, lap: 0 };
  });
}

/**
 * Readies a spline for a move of its knots. Between intervals too short to keep their ratio through it,
 * it repeats the knot until they are separate Bézier pieces, whose shape does not depend on their length.
 */
export function separateShortIntervals(net: Spline, map: KnotMap): Spline {
  const stretch = toStretch(net);
  const { degree, intervals } = stretch;
  const error = (interval: Interval): number =>
    Math.abs(Math.abs(map(interval.end, 0) - map(interval.start, 0)) - lengthOf(interval));
  const knots: number[] = [];
  for (const index of spanIndices(stretch)) {
    let before = index - 1;
    while (before > index - degree && isEmpty(intervals[before])) before--;
    const [left, right] = [intervals[before], intervals[index]];
    if (error(left) + error(right) <= RATIO_TOLERANCE * (lengthOf(left) + lengthOf(right))) continue;
    for (let multiplicity = index - before; multiplicity < degree; multiplicity++) knots.push(right.start);
  }
  return knots.length > 0 ? insertKnots(net, knots, "knots") : net;
}

import type { AhSplineSpec } from "../../spec/types.ts";
import type { Net, Row } from "../net.ts";
import { knotsOf } from "./knots.ts";

export type Spline = Net<AhSplineSpec>;

export interface Interval {
  readonly start: number;
  readonly end: number;
  readonly alpha: number;
  /** Which period of a closed spline it is in. Adding periods to its ends instead would round its length. */
  readonly lap: number;
}

/** A spline laid out in a line. The function of row `i` covers the intervals `i` to `i + degree`. */
export interface Stretch {
  readonly degree: number;
  readonly intervals: readonly Interval[];
  readonly rows: readonly Row[];
}

export function lengthOf({ start, end }: Interval): number {
  return end - start;
}

export function isEmpty({ start, end }: Interval): boolean {
  return start === end;
}

/** The interval's alpha as a Bézier piece on 0 to 1. */
export function pieceAlpha(interval: Interval): number {
  return interval.alpha * lengthOf(interval);
}

/** `count` empty intervals, which repeat the knot at one end of an interval. */
export function repeats(interval: Interval, side: "start" | "end", count: number): Interval[] {
  return new Array<Interval>(count).fill({ ...interval, start: interval[side], end: interval[side] });
}

/** How often the knot at the start of interval `index` stands. */
export function multiplicityAt(intervals: readonly Interval[], index: number): number {
  let [low, high] = [index, index];
  while (low > 0 && isEmpty(intervals[low - 1])) low--;
  while (high < intervals.length && isEmpty(intervals[high])) high++;
  return high - low + 1;
}

/** Lays a spline out. A closed one runs for `laps` periods, and on both sides as far as any operation looks. */
export function toStretch({ spec, rows }: Spline, laps = 1): Stretch {
  const { degree, alpha = 0 } = spec;
  const knots = knotsOf(spec, rows.length);
  const interval = (i: number, lap: number): Interval => ({
    start: knots[i],
    end: knots[i + 1],
    // Degree 1 is a polyline whatever its alpha.
    alpha: degree === 1 ? 0 : typeof alpha === "number" ? alpha : alpha[i],
    lap,
  });
  if (!spec.closed) return { degree, intervals: knots.slice(1).map((_, i) => interval(i, 0)), rows };
  const count = rows.length;
  const margin = 2 * degree + 2;
  const wrap = (i: number): number => ((i % count) + count) % count;
  const intervals = Array.from({ length: laps * count + 2 * margin }, (_, i) =>
    interval(wrap(i - margin), Math.floor((i - margin) / count)),
  );
  return { degree, intervals, rows: intervals.slice(degree).map((_, i) => rows[wrap(i - margin + degree)]) };
}

/** The indices of the intervals that make up the domain, empty ones left out. */
export function spanIndices({ degree, intervals, rows }: Stretch): number[] {
  const indices: number[] = [];
  for (let i = degree; i < rows.length; i++) {
    if (intervals[i].lap === 0 && !isEmpty(intervals[i])) indices.push(i);
  }
  return indices;
}

/** Packs a stretch. It is closed if its model is, and writes its alpha as the model does where it can. */
export function toNet(
  stretch: Stretch,
  model: { spec: Pick<AhSplineSpec, "alpha" | "closed">; rational: boolean },
): Spline {
  const { degree } = stretch;
  const { closed, alpha } = model.spec;
  let { intervals, rows } = stretch;
  if (closed) {
    const first = intervals.findIndex(({ lap }) => lap === 0) - degree;
    intervals = intervals.filter(({ lap }) => lap === 0);
    rows = rows.slice(first, first + intervals.length);
  }
  const knots = [intervals[0].start, ...intervals.map(({ end }) => end)];
  const spec: Spline["spec"] = { kind: "ah-spline", degree, knots };
  const [common, ...others] = new Set(intervals.filter((each) => !isEmpty(each)).map((each) => each.alpha));
  if (Array.isArray(alpha) || others.length > 0) spec.alpha = intervals.map((each) => each.alpha);
  else if (alpha !== undefined || common !== 0) spec.alpha = common;
  if (closed) spec.closed = true;
  return { spec, rows, rational: model.rational };
}

/** The model of an open spline that is otherwise like this one. */
export function opened({ spec, rational }: Spline): Parameters<typeof toNet>[1] {
  return { spec: { ...spec, closed: false }, rational };
}

import { checkResultDegree } from "../degree.ts";
import { clamp, cutAt, placesOf } from "./insertion.ts";
import { knotsOf } from "./knots.ts";
import { rebase } from "./rebase.ts";
import { relocate, separateShortIntervals } from "./relocate.ts";
import { isEmpty, opened, type Spline, toNet, toStretch } from "./stretch.ts";

/** Each knot stands once more. An open spline is clamped first, as knots outside its domain would add points. */
export function elevateSpline(net: Spline): Spline {
  checkResultDegree(net.spec.degree + 1, "elevating");
  const stretch = net.spec.closed ? toStretch(net) : clamp(toStretch(net));
  const last = stretch.intervals.findLastIndex((interval) => !isEmpty(interval));
  const cutsOf = (index: number): number[] => {
    const { start, end } = stretch.intervals[index];
    if (start === end) return [];
    return index === last ? [start, end] : [start];
  };
  return toNet(rebase(stretch, cutsOf, 1), net);
}

export function splineParts(net: Spline, cuts: readonly number[]): Spline[] {
  const stretch = toStretch(net);
  return cutAt(stretch, placesOf(stretch, cuts)).map((part) => toNet(part, opened(net)));
}

export function reverseSpline(net: Spline): Spline {
  const { degree, closed, alpha } = net.spec;
  const knots = knotsOf(net.spec, net.rows.length);
  const [start, end] = [knots[closed ? 0 : degree], knots[net.rows.length]];
  // Measured from the nearer end, so that the ends swap exactly.
  const mirror = (u: number): number => (u - start < end - u ? end - (u - start) : start + (end - u));
  const { intervals, rows } = toStretch(separateShortIntervals(net, mirror));
  const backward = intervals.toReversed().map((each) => ({ ...each, start: -each.end, end: -each.start }));
  const period = backward.filter(({ lap }) => lap === 0);
  const moved = relocate(period, (u) => mirror(-u), !Array.isArray(alpha));
  const first = closed ? backward.indexOf(period[0]) - degree : 0;
  const kept = rows.toReversed().slice(first, closed ? first + period.length : undefined);
  const { spec } = toNet({ degree, intervals: moved, rows: kept }, opened(net));
  // Whole-number knots are their own mirror image.
  const { knots: mirrored, ...rest } = spec;
  return { ...net, spec: { ...net.spec, ...rest, ...(net.spec.knots && { knots: mirrored }) }, rows: kept };
}

/** A closed spline as an open one that starts at `u`, short of the domain's end, and runs for one period. */
export function openSpline(net: Spline, u: number): Spline {
  const knots = knotsOf(net.spec, net.rows.length);
  const [start, end] = [knots[0], knots[knots.length - 1]];
  if (u === start) return splineParts(net, [start, end])[0];
  const map = (knot: number, lap: number): number => (lap === 0 ? knot : end + (knot - start));
  const ready = separateShortIntervals(net, (knot) => map(knot, 1));
  const stretch = toStretch(ready, 2);
  const [place] = placesOf(stretch, [u]);
  const [round] = cutAt(stretch, [place, { index: place.index + ready.rows.length, u }]);
  const intervals = relocate(round.intervals, map, !Array.isArray(net.spec.alpha));
  return toNet({ ...round, intervals }, opened(net));
}

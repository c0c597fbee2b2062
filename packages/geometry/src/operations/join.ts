import type { Curve } from "../curve/curve.ts";
import { GeometryError } from "../error.ts";
import { loop } from "../kinds/ah-spline/chain.ts";
import { clamp } from "../kinds/ah-spline/insertion.ts";
import { elevateSpline, openSpline } from "../kinds/ah-spline/operations.ts";
import { relocate, separateShortIntervals } from "../kinds/ah-spline/relocate.ts";
import { type Spline, toNet, toStretch } from "../kinds/ah-spline/stretch.ts";
import { homogeneousRows, scaleRow, weightOf } from "../kinds/net.ts";
import { distance, norm, sizeOf } from "../numeric/vector.ts";
import { readNumber } from "../spec/fields.ts";
import { pack, readParameter, unpack } from "./net.ts";

/** Ends meet if their gap is no more than this share of the curves' size. */
const MEETING = 1e-10;

/**
 * One `ah-spline`, of the higher degree, that runs along `first` and then `second`, whose parameter is shifted
 * to follow on. A curve that `toSpline` cannot convert enters as its `exactNurbs`. The ends must meet within
 * `tolerance`, by default 1e-10 of the curves' size, and the end of `first` stands for both.
 */
export function join(first: Curve, second: Curve, tolerance?: number): Curve {
  if (first.dimension !== second.dimension) {
    throw new GeometryError(
      "second",
      `must have the dimension of first, ${first.dimension}, got ${second.dimension}`,
    );
  }
  let [head, tail] = [openSplineOf(first, "first"), openSplineOf(second, "second")];
  checkMeeting(first, second, tolerance, "second", "must start where first ends");
  const shift = (u: number): number => first.domain[1] + (u - second.domain[0]);
  while (head.spec.degree < tail.spec.degree) head = elevateSpline(head);
  while (tail.spec.degree < head.spec.degree) tail = elevateSpline(tail);
  const rational = head.rational || tail.rational;
  const [before, after] = [head, separateShortIntervals(tail, shift)].map((net) =>
    clamp(toStretch(rational ? { ...net, rows: homogeneousRows(net) } : net)),
  );
  const { degree } = before;
  // Scaling all of a curve's weights alike does not change it.
  const factor = rational ? weightOf(before.rows[before.rows.length - 1]) / weightOf(after.rows[0]) : 1;
  const intervals = before.intervals
    .slice(0, -1)
    .concat(relocate(after.intervals.slice(degree), shift, false));
  const rows = before.rows.concat(after.rows.slice(1).map((row) => scaleRow(row, factor)));
  return pack(toNet({ degree, intervals, rows }, { spec: head.spec, rational }));
}

/**
 * A curve whose ends meet, as in `join`, as a closed `ah-spline` on the same domain. The seam is a repeated
 * knot, so the curve keeps any corner that it has there.
 */
export function close(curve: Curve, tolerance?: number): Curve {
  const spline = openSplineOf(curve, "curve");
  checkMeeting(curve, curve, tolerance, "curve", "must end where it starts");
  const stretch = clamp(toStretch(spline));
  const [first, last] = [stretch.rows[0], stretch.rows[stretch.rows.length - 1]];
  const factor = spline.rational ? weightOf(last) / weightOf(first) : 1;
  // Ends of different weights stay two points, at one place.
  const rows = stretch.rows.with(-1, scaleRow(first, factor));
  return pack(loop({ ...stretch, rows }, spline, Math.abs(factor - 1) < 1e-14));
}

/** A closed spline as an open, clamped one that runs for one period from `u`, by default its start. */
export function open(curve: Curve, u: number = curve.domain[0]): Curve {
  const { kind, net } = unpack(curve);
  const spline = kind.toSpline(net);
  if (!spline?.spec.closed) throw new GeometryError("curve", "must be a closed spline, but it is open");
  const [start, end] = curve.domain;
  const cut = readParameter(curve, "u", u);
  return pack(openSpline(spline, cut === end ? start : cut));
}

function openSplineOf(curve: Curve, field: string): Spline {
  const { kind, net } = unpack(curve);
  const spline = kind.toSpline(net) ?? kind.toNurbs(net);
  if (!spline) throw new GeometryError(field, "must be a curve that a spline can hold");
  if (spline.spec.closed) throw new GeometryError(field, "must be open, but it is a closed spline");
  return spline;
}

function checkMeeting(
  ending: Curve,
  starting: Curve,
  tolerance: number | undefined,
  field: string,
  rule: string,
): void {
  const end = ending.point(ending.domain[1]);
  const gap = distance(end, starting.point(starting.domain[0]));
  const size = sizeOf(ending.spec.points.concat(starting.spec.points));
  const allowed = tolerance === undefined ? MEETING * size : readNumber("tolerance", tolerance);
  if (allowed < 0) throw new GeometryError("tolerance", `must not be negative, got ${allowed}`);
  // Far from the origin, rounding alone opens a gap.
  if (gap > allowed + 16 * Number.EPSILON * norm(end)) {
    throw new GeometryError(field, `${rule}, but the gap is ${gap} and the tolerance ${allowed}`);
  }
}

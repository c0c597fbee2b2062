import type { Curve, CurveSpec, Point } from "@tautline/geometry";
import { distance } from "../model/box.ts";

/** A knot interval that the curve runs through. A Bézier kind has one. */
export interface Interval {
  /** Its place in a list of alphas, which counts the empty intervals too. */
  readonly index: number;
  readonly from: number;
  readonly to: number;
}

const known = new WeakMap<CurveSpec, Interval[]>();

export function intervalsOf(spec: CurveSpec): readonly Interval[] {
  if (spec.kind !== "ah-spline") return [{ index: 0, from: 0, to: 1 }];
  let intervals = known.get(spec);
  if (intervals) return intervals;
  intervals = [];
  const first = spec.closed ? 0 : spec.degree;
  const knot = (index: number): number => spec.knots?.[index] ?? index - first;
  for (let index = first; index < spec.points.length; index++) {
    if (knot(index) < knot(index + 1)) intervals.push({ index, from: knot(index), to: knot(index + 1) });
  }
  known.set(spec, intervals);
  return intervals;
}

/** The place in `intervalsOf` of the one that holds `u`. */
export function placeOf(spec: CurveSpec, u: number): number {
  return intervalsOf(spec).findLastIndex(({ from }, place) => from <= u || place === 0);
}

/** Up to `most` places in `intervalsOf`, from `centre` outwards. */
export function placesAround(spec: CurveSpec, centre: number, most: number): number[] {
  const count = intervalsOf(spec).length;
  const closed = "closed" in spec && spec.closed;
  const places = new Set([centre]);
  for (let step = 1; places.size < Math.min(most, count); step++) {
    for (const place of [centre + step, centre - step]) {
      if (closed || (place >= 0 && place < count)) places.add((place + count) % count);
    }
  }
  return [...places].slice(0, most);
}

/** The place of the interval that starts nearest a point. */
export function placeNear(spec: CurveSpec, point: Point): number {
  const shift = spec.kind === "ah-spline" ? (spec.degree >> 1) - (spec.closed ? 0 : spec.degree) : 0;
  let [best, least] = [0, Infinity];
  for (const [place, { index }] of intervalsOf(spec).entries()) {
    const gap = distance(spec.points[(index + shift) % spec.points.length] as Point, point);
    if (gap < least) [best, least] = [place, gap];
  }
  return best;
}

/** A polyline along one interval, closer at the ends, where a taut curve does its turning. */
export function sampleInterval(curve: Curve, { from, to }: Interval, steps: number): Point[] {
  return Array.from({ length: steps + 1 }, (_, step) =>
    curve.point(Math.min(to, from + (to - from) * Math.sin((Math.PI * step) / (2 * steps)) ** 2)),
  );
}

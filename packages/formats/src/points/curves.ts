import { type CurveSpec, close, createCurve, fit, interpolate, LIMITS, type Point } from "@tautline/geometry";
import type { Notes } from "../notes.ts";
import type { ReadOptions } from "../reading/reader.ts";
import { gapBetween, sizeOf } from "./extent.ts";

export interface CurveOptions {
  readonly mode: NonNullable<ReadOptions["points"]>;
  readonly tolerance: number;
  /** Whether ends that meet do so at a corner, as at a trailing edge. */
  readonly hasSharpEnds: boolean;
  readonly notes: Notes;
  /** Called with the number of points that have just been dealt with. */
  onPoints(count: number): void;
}

/** Points this near, as a share of the list's size, differ only by rounding. */
const SAME = 1e-11;
/** Leaves room in a curve for a tangent at each end. */
const MOST_POINTS = LIMITS.points - 3;

/** One curve, or several that meet if the list is too long for one. None, if all its points are the same. */
export function curvesOf(given: readonly Point[], options: CurveOptions): CurveSpec[] {
  const { mode, notes } = options;
  const near = SAME * sizeOf(given);
  const distinct = withoutRepeats(given, near);
  if (distinct.length < 2) return [];
  // A repeated control point is meant: it draws the curve into a corner.
  const points = mode === "control" ? [...given] : distinct;
  if (points.length < given.length) {
    notes.skip("repeated point", "repeated points", given.length - points.length);
  }
  const meets = distinct.length > 3 && gapBetween(points[0] as Point, points.at(-1) as Point) <= near;
  if (meets) points[points.length - 1] = points[0] as Point;
  const closed = meets && !options.hasSharpEnds;

  const curves = mode === "control" ? onControlPoints(points, closed) : alongPoints(points, closed, options);
  if (curves.length > 1) {
    const limit = LIMITS.points.toLocaleString("en");
    notes.change(
      (count) => `Divided the points into ${count} curves that meet, as a curve holds ${limit}.`,
      curves.length,
    );
  } else if (meets && !closed && mode !== "control")
    return curves.map((spec) => close(createCurve(spec)).spec);
  return curves;
}

function withoutRepeats(points: readonly Point[], near: number): Point[] {
  const kept = points.slice(0, 1);
  for (const point of points) if (gapBetween(point, kept.at(-1) as Point) > near) kept.push(point);
  return kept;
}

/** The first and last index of each of the fewest equal parts that cover `steps`. */
function partsOf(steps: number): [from: number, to: number][] {
  const count = Math.ceil(steps / MOST_POINTS);
  const cut = (part: number): number => Math.round((part * steps) / count);
  return Array.from({ length: count }, (_, part) => [cut(part), cut(part + 1)]);
}

function alongPoints(
  points: Point[],
  closed: boolean,
  { mode, tolerance, onPoints }: CurveOptions,
): CurveSpec[] {
  const last = points.length - 1;
  if (points.length <= LIMITS.points) {
    const list = closed ? points.slice(0, -1) : points;
    onPoints(points.length);
    return [(mode === "fit" ? fit(list, tolerance, { closed }) : interpolate(list, { closed })).spec];
  }
  const tangentAt = (index: number): Point | undefined => {
    const before = points[closed && index === 0 ? last - 1 : index - 1];
    const after = points[closed && index === last ? 1 : index + 1];
    return before && after && parabolaTangent(before, points[index] as Point, after);
  };
  return partsOf(last).map(([from, to]) => {
    const part = points.slice(from, to + 1);
    onPoints(to - from);
    if (mode === "fit") return fit(part, tolerance).spec;
    return interpolate(part, { startTangent: tangentAt(from), endTangent: tangentAt(to) }).spec;
  });
}

/** The direction at the middle point of a parabola through three. Nothing, where the points turn straight back. */
function parabolaTangent(before: Point, at: Point, after: Point): Point | undefined {
  const ratio = gapBetween(at, after) / gapBetween(before, at);
  const tangent = at.map(
    (value, axis) => (value - (before[axis] ?? 0)) * ratio + ((after[axis] ?? 0) - value) / ratio,
  );
  return tangent.some((value) => value !== 0) ? (tangent as Point) : undefined;
}

/** A uniform cubic spline. The parts of a long one share three points and their knots, so they are exactly it. */
function onControlPoints(points: Point[], closed: boolean): CurveSpec[] {
  const list = closed ? points.slice(0, -1) : points;
  const degree = Math.min(3, list.length - 1);
  if (list.length <= LIMITS.points)
    return [{ kind: "ah-spline", degree, points: list, ...(closed && { closed }) }];
  const net = closed ? list.concat(list.slice(0, degree)) : list;
  const intervals = net.length - degree;
  const knot = (index: number): number => (closed ? index : Math.min(Math.max(index, 0), intervals));
  return partsOf(intervals).map(([from, to]) => ({
    kind: "ah-spline",
    degree,
    points: net.slice(from, to + degree),
    knots: Array.from({ length: to - from + 2 * degree + 1 }, (_, index) => knot(from + index - degree)),
  }));
}

import { matrixParameters, setMatrixParameter } from "../../kinds/quasi-bezier/parameters.ts";
import { distance, dot, lerp, norm, subtract } from "../../numeric/vector.ts";
import { readInteger } from "../../spec/fields.ts";
import type { Point, QuasiBezierSpec } from "../../spec/types.ts";
import type { Path, ShapeParameters } from "../shape-parameters.ts";
import { pullMatrix } from "./pull.ts";
import { Slice, sharesOf } from "./slice.ts";

const DEEPEST = 12;

export function matrixShape(spec: QuasiBezierSpec, parameter = 0): ShapeParameters {
  return {
    path: (u) => pathOf(spec, u, parameter),
    outlines: (tolerance) => outlinesOf(spec, tolerance),
    pull: (target, near) => pullMatrix(spec, target, near),
    follow: (target, near) => pullMatrix(spec, target, near, true),
  };
}

/** The point is linear in each parameter, so its path is straight. With no parameter it stays put. */
function pathOf({ matrix, points }: QuasiBezierSpec, u: number, index: number): Path {
  const parameters = matrixParameters(matrix);
  const parameter = parameters[readInteger("parameter", index, 0, Math.max(parameters.length - 1, 0))];
  const ends = parameter
    ? [parameter.min, parameter.max].map((value) => setMatrixParameter(matrix, index, value))
    : [matrix, matrix];
  const [start, end] = ends.map((changed) => Slice.at(matrix, points, u).point(sharesOf(changed)));
  return { points: [start, end], limits: [start, end], line: { start, end, deviation: 0 } };
}

/** The convex hulls of neighbouring slices, which close in until no hull bridges more than the tolerance. */
function outlinesOf({ matrix, points }: QuasiBezierSpec, tolerance: number): Point[][] {
  // In units of the tolerance and from the first point, rounding does not depend on scale or place.
  const unit = tolerance || 1;
  const scaled = points.map((point) => subtract(point, points[0]).map((value) => value / unit) as Point);
  const between = (start: number, end: number, depth: number): Point[][] => {
    const middle = (start + end) / 2;
    const [first, centre, last] = [start, middle, end].map((u) => Slice.at(matrix, scaled, u));
    const hull = hullOf([first, centre, last], points[0].length);
    const covered = (point: Point): boolean =>
      [centre, first, last].some((slice) => norm(slice.nearest(point).offset) <= 1);
    const ends = hullOf([first, last], points[0].length);
    const close = ends.every((corner, i) => covered(lerp(corner, ends[(i + 1) % ends.length], 0.5)));
    if (close || depth === DEEPEST) return [hull];
    return [...between(start, middle, depth + 1), ...between(middle, end, depth + 1)];
  };
  const count = 2 * matrix.length;
  return Array.from({ length: count }, (_, i) => between(i / count, (i + 1) / count, 0))
    .flat()
    .map((hull) =>
      hull.map((corner) => corner.map((value, axis) => points[0][axis] + value * unit) as Point),
    );
}

/** The anticlockwise hull of slices as seen along z, to a quarter of a unit. */
function hullOf(slices: Slice[], dimension: number): Point[] {
  const lowest = (x: number, y: number): Point => {
    const direction: Point = dimension === 2 ? [x, y] : [x, y, 0];
    return slices
      .map((slice) => slice.lowest(direction).point)
      .reduce((a, b) => (dot(b, direction) < dot(a, direction) ? b : a));
  };
  const chain = (a: Point, b: Point): Point[] => {
    const [x, y] = [a[1] - b[1], b[0] - a[0]];
    const corner = lowest(x, y);
    const depth = (a[0] - corner[0]) * x + (a[1] - corner[1]) * y;
    if (depth > Math.hypot(x, y) / 4) return [...chain(a, corner), ...chain(corner, b)];
    return distance(a, b) > 0 ? [a] : [];
  };
  const extremes = [lowest(1, 0), lowest(0, 1), lowest(-1, 0), lowest(0, -1)];
  const hull = extremes.flatMap((corner, i) => chain(corner, extremes[(i + 1) % 4]));
  return hull.length > 0 ? hull : [extremes[0]];
}

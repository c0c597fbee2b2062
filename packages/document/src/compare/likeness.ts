import type { CurveSpec, Point } from "@tautline/geometry";
import { deepEqual } from "fast-equals";
import { takesAnyCount } from "../layout/net.ts";

/** Placements are applied on reading, so a position that nobody touched can differ in its last digits. */
const ROUNDING = 1e-10;

/** Any curve's fields, whatever its kind. */
export interface CurveFields {
  kind: CurveSpec["kind"];
  points: Point[];
  degree?: number;
  closed?: boolean;
  knots?: number[];
  alpha?: number | number[];
  weights?: number[];
  matrix?: number[][];
}

/** The distance below which positions on these curves or surfaces count as one. */
export function noiseOf(...lists: readonly (readonly { points: readonly Point[] }[])[]): number {
  let size = 0;
  for (const { points } of lists.flat()) {
    for (const point of points) for (const value of point) size = Math.max(size, Math.abs(value));
  }
  return size * ROUNDING;
}

export function gapBetween(first: Point, second: Point): number {
  return Math.hypot(first[0] - second[0], first[1] - second[1], (first[2] ?? 0) - (second[2] ?? 0));
}

export function sameNumber(first: number, second: number): boolean {
  return Math.abs(first - second) <= ROUNDING * Math.abs(first);
}

export function samePoint(first: Point, second: Point, noise: number): boolean {
  return (
    first.length === second.length &&
    first.every((value, axis) => Math.abs(value - (second[axis] as number)) <= noise)
  );
}

export function samePoints(first: readonly Point[], second: readonly Point[], noise: number): boolean {
  return (
    first.length === second.length &&
    first.every((point, index) => samePoint(point, second[index] as Point, noise))
  );
}

export function isReversal(before: CurveFields, after: CurveFields, noise: number): boolean {
  return (
    !samePoints(before.points, after.points, noise) &&
    samePoints(before.points, [...after.points].reverse(), noise)
  );
}

/** One number wherever a curve has the same alpha throughout, however that is written. */
export function alphaOf({ alpha = 0 }: Pick<CurveFields, "alpha">): number | number[] {
  return Array.isArray(alpha) && alpha.every((value) => value === alpha[0]) ? (alpha[0] as number) : alpha;
}

export function weightsOf({ points, weights }: CurveFields): number[] {
  return weights ?? points.map(() => 1);
}

/** Whether the two have one kind of control net. A spline on default knots may differ in its count. */
export function sameForm(first: CurveFields, second: CurveFields): boolean {
  return (
    first.kind === second.kind &&
    first.degree === second.degree &&
    !first.closed === !second.closed &&
    first.points[0]?.length === second.points[0]?.length &&
    deepEqual(first.knots, second.knots) &&
    (takesAnyCount(first) || first.points.length === second.points.length)
  );
}

/** Whether nothing but alpha can differ. */
export function sameNet(first: CurveFields, second: CurveFields, noise: number): boolean {
  return (
    samePoints(first.points, second.points, noise) &&
    sameForm(first, second) &&
    deepEqual(weightsOf(first), weightsOf(second)) &&
    deepEqual(first.matrix, second.matrix)
  );
}

export function sameCurve(first: CurveFields, second: CurveFields, noise: number): boolean {
  return sameNet(first, second, noise) && deepEqual(alphaOf(first), alphaOf(second));
}

export function sameCurves(
  first: readonly CurveFields[],
  second: readonly CurveFields[],
  noise: number = noiseOf(first, second),
): boolean {
  return (
    first.length === second.length &&
    first.every((curve, index) => sameCurve(curve, second[index] as CurveFields, noise))
  );
}

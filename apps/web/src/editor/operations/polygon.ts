import type { AhSplineSpec, CurveSpec, Point } from "@tautline/geometry";
import { meanTension } from "./spline/knots.ts";

export function isClosed(spec: CurveSpec): boolean {
  return spec.kind === "ah-spline" && spec.closed === true;
}

export function weightsOf(spec: CurveSpec): number[] | undefined {
  return "weights" in spec ? spec.weights : undefined;
}

export function degreeOf(spec: CurveSpec): number {
  if (spec.kind === "ah-spline") return spec.degree;
  return (spec.kind === "quasi-bezier" ? spec.matrix : spec.points).length - 1;
}

/** The one alpha, on an interval of length 1, that is most like the curve's. */
export function tensionOf(spec: CurveSpec): number {
  if (spec.kind === "quasi-bezier") return 0;
  return spec.kind === "ah-spline" ? meanTension(spec) : (spec.alpha ?? 0);
}

export function between(from: Point, to: Point, share: number): Point {
  return from.map((value, axis) => value + share * ((to[axis] as number) - value)) as Point;
}

export function gapBetween(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1], (a[2] ?? 0) - (b[2] ?? 0));
}

/** How far the control points reach from the first: the scale for tolerances. */
export function sizeOf({ points }: CurveSpec): number {
  return points.reduce((size, point) => Math.max(size, gapBetween(point, points[0] as Point)), 0);
}

/** How far along an edge its nearest place to `point` is, in the plane, from 0 to 1. */
export function shareAlong(from: Point, to: Point, point: Point): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const share = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy);
  return Math.min(1, Math.max(0, share || 0));
}

/** A spline with even knots on the same control points. */
export function splineOnPolygon(spec: CurveSpec, degree: number, closed = isClosed(spec)): AhSplineSpec {
  const weights = weightsOf(spec);
  return {
    kind: "ah-spline",
    points: spec.points,
    degree,
    alpha: tensionOf(spec),
    ...(closed && { closed }),
    ...(weights && { weights }),
  };
}

import { distance } from "../numeric/vector.ts";
import type { AhSplineSpec, Point } from "../spec/types.ts";
import type { Frame } from "./frame.ts";
import { clampEnds, repeat } from "./space.ts";

/** A stretch of spline in a frame: clamped, with each end knot given once, or else a whole closed spline. */
export interface Part {
  readonly knots: number[];
  readonly points: Point[];
  /** 1 at both ends. */
  readonly weights?: number[];
  readonly periodic?: boolean;
}

/** Ends this near, in a frame, are one point. */
export const TOUCHING = 5e-14;

/** One spline from parts whose knots follow on. Parts that touch share a control point; others leave a gap. */
export function assemble(
  parts: readonly Part[],
  degree: number,
  closed: boolean,
  frame: Frame,
): AhSplineSpec {
  let knots = [parts[0].knots[0]];
  const points: Point[] = [];
  const weights: number[] = [];
  const touchesEnd = (point: Point): boolean => distance(points[points.length - 1], point) <= TOUCHING;
  for (const part of parts) {
    const shared = Number(points.length > 0 && touchesEnd(part.points[0]));
    if (points.length > 0) knots.push(...repeat(knots[knots.length - 1], degree - shared));
    knots.push(...part.knots.slice(1));
    points.push(...part.points.slice(shared));
    weights.push(...(part.weights?.slice(shared) ?? []));
  }
  if (!closed) knots = clampEnds(knots, degree);
  else if (!parts[0].periodic) {
    if (points.length > 2 && touchesEnd(points[0])) points.pop();
    knots.push(...repeat(knots[knots.length - 1], points.length + 1 - knots.length));
  }
  return {
    kind: "ah-spline",
    degree,
    alpha: 0,
    knots,
    points: points.map((point) => frame.leave(point)),
    ...(closed && { closed }),
    ...(weights.some((weight) => weight !== 1) && { weights: weights.slice(0, points.length) }),
  };
}

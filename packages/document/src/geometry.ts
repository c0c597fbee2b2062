import { type CurveSpec, LIMITS, type Point, type SurfaceSpec } from "@tautline/geometry";
import { fromParts, partsOf } from "./layout/surface-net.ts";

/** What a shape holds: curves or a surface. */
export interface Geometry {
  curves?: CurveSpec[];
  surface?: SurfaceSpec;
}

/** None for a surface. */
export function curvesOf({ curves }: Geometry): CurveSpec[] {
  return curves ?? [];
}

/** False only for a shape that cannot be read. */
export function hasGeometry(shape: Geometry): boolean {
  return shape.surface !== undefined || curvesOf(shape).length > 0;
}

export function controlPointsOf(shape: Geometry): readonly Point[] {
  return shape.surface ? partsOf(shape.surface).points : curvesOf(shape).flatMap(({ points }) => points);
}

/** The shape with each control point elsewhere, though never out of range. */
export function mapShapePoints<Given extends Geometry>(shape: Given, map: (point: Point) => number[]): Given {
  const inRange = (value: number): number => Math.max(-LIMITS.magnitude, Math.min(LIMITS.magnitude, value));
  const mapped = (points: readonly Point[]): Point[] =>
    points.map((point) => map(point).map(inRange) as Point);
  if (!shape.surface) {
    return { ...shape, curves: curvesOf(shape).map((curve) => ({ ...curve, points: mapped(curve.points) })) };
  }
  const parts = partsOf(shape.surface);
  return { ...shape, surface: fromParts({ ...parts, points: mapped(parts.points) }) };
}

import type { ShapeView } from "@tautline/document";
import type { Point, Point3, SurfaceSpec } from "@tautline/geometry";
import type { Extent } from "./orbit.ts";

const extents = new WeakMap<ShapeView, Extent | undefined>();

export function extentAround(points: readonly Point[]): Extent | undefined {
  if (points.length === 0) return undefined;
  const min: Point3 = [Infinity, Infinity, Infinity];
  const max: Point3 = [-Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (const axis of [0, 1, 2] as const) {
      min[axis] = Math.min(min[axis], point[axis] ?? 0);
      max[axis] = Math.max(max[axis], point[axis] ?? 0);
    }
  }
  return { min, max };
}

/** In the order of their flat indices. */
export function netPoints(spec: SurfaceSpec): readonly Point[] {
  return spec.kind === "tensor" ? spec.points.flat() : spec.points;
}

function extentOfShape(shape: ShapeView): Extent | undefined {
  if (!extents.has(shape)) {
    const points = shape.surface
      ? netPoints(shape.surface.surface.spec)
      : shape.curves.flatMap(({ curve }) => curve.spec.points);
    extents.set(shape, extentAround(points));
  }
  return extents.get(shape);
}

/** The box of the shapes' control points, if they have any. */
export function extentOf(shapes: readonly ShapeView[]): Extent | undefined {
  return extentAround(
    shapes.flatMap((shape) => extentOfShape(shape) ?? []).flatMap(({ min, max }) => [min, max]),
  );
}

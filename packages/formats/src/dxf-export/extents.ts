import { curvesOf, type Design } from "@tautline/document";
import { bounds, createCurve, type Point } from "@tautline/geometry";
import { inSpace } from "../cad/convert.ts";
import type { Position } from "../cad/spline.ts";

export interface Extents {
  readonly min: Position;
  readonly max: Position;
}

/** The tight box around the curves, times `scale`. That of an empty design is the origin. */
export function extentsOf({ shapes }: Design, scale: number): Extents {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  const axes = [0, 1, 2] as const;
  const isInside = (point: Point): boolean =>
    axes.every((axis) => (point[axis] ?? 0) >= min[axis] && (point[axis] ?? 0) <= max[axis]);
  for (const spec of shapes.flatMap(curvesOf)) {
    // A curve stays within the hull of its control points.
    if (spec.points.every(isInside)) continue;
    const box = bounds(createCurve(spec));
    for (const axis of axes) {
      min[axis] = Math.min(min[axis], inSpace(box.min)[axis]);
      max[axis] = Math.max(max[axis], inSpace(box.max)[axis]);
    }
  }
  const place = ([x, y, z]: Position): Position =>
    Number.isFinite(x) ? [x * scale, y * scale, z * scale] : [0, 0, 0];
  return { min: place(min), max: place(max) };
}

import type { ShapeInput } from "@tautline/document";
import { bounds, createCurve, createSurface, surfaceBounds } from "@tautline/geometry";

type Triple = [x: number, y: number, z: number];

export interface Extent {
  readonly min: Triple;
  readonly size: Triple;
}

/** The box around the shown shapes. Of none, it is a point at the origin. */
export function extentOf(shapes: readonly ShapeInput[]): Extent {
  const boxes = shapes.flatMap(({ hidden, curves = [], surface }) => {
    if (hidden) return [];
    return surface
      ? [surfaceBounds(createSurface(surface))]
      : curves.map((spec) => bounds(createCurve(spec)));
  });
  const extent: Extent = { min: [0, 0, 0], size: [0, 0, 0] };
  for (const axis of boxes.length > 0 ? [0, 1, 2] : []) {
    const low = boxes.reduce((least, { min }) => Math.min(least, min[axis] ?? 0), Infinity);
    const high = boxes.reduce((most, { max }) => Math.max(most, max[axis] ?? 0), -Infinity);
    extent.min[axis] = low;
    extent.size[axis] = high - low;
  }
  return extent;
}

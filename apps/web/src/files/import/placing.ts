import { type ShapeInput, type Units, unitFactor } from "@tautline/document";
import type { Point } from "@tautline/geometry";
import type { Reading } from "../work/jobs.ts";

/** Scales all three axes and the line's width, then moves to the right. */
export function scaledShape(shape: ShapeInput, factor: number, right = 0): ShapeInput {
  if (factor === 1 && right === 0) return shape;
  const width = shape.style?.strokeWidth;
  const place = (point: Point): Point =>
    point.map((value, axis) => value * factor + (axis === 0 ? right : 0)) as Point;
  return {
    ...shape,
    ...(width !== undefined && { style: { ...shape.style, strokeWidth: width * factor } }),
    curves: shape.curves.map((spec) => ({ ...spec, points: spec.points.map(place) })),
  };
}

const GAP_SHARE = 1 / 8;

/**
 * The shapes of all the files, at true size in `units`. Each keeps its coordinates, as parts of one assembly
 * must. Only an SVG, whose origin is a corner of its page, stands to the right of the files before it.
 */
export function gatherShapes(
  readings: readonly Pick<Reading, "design" | "format" | "extent">[],
  units: Units,
): ShapeInput[] {
  let edge = -Infinity;
  return readings.flatMap(({ design, format, extent }, index) => {
    const factor = unitFactor(design.units, units);
    const [left, width] = [extent.min[0] * factor, extent.size[0] * factor];
    const right = format === "svg" && index > 0 ? edge + width * GAP_SHARE - left : 0;
    edge = Math.max(edge, left + right + width);
    return design.shapes
      .filter(({ curves }) => curves.length > 0)
      .map((shape) => ({ ...scaledShape(shape, factor, right), id: undefined }));
  });
}

import {
  convertShape,
  hasGeometry,
  mapShapePoints,
  type ShapeInput,
  type Units,
  unitFactor,
} from "@tautline/document";
import type { Reading } from "../work/jobs.ts";

/** Scales all three axes and the line's width, then moves to the right. */
export function scaledShape(shape: ShapeInput, factor: number, right = 0): ShapeInput {
  const scaled = convertShape(shape, factor);
  return right === 0 ? scaled : mapShapePoints(scaled, ([x, ...others]) => [x + right, ...others]);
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
      .filter(hasGeometry)
      .map((shape) => ({ ...scaledShape(shape, factor, right), id: undefined }));
  });
}

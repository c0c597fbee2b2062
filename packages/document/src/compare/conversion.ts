import type { Design, Shape, ShapeInput } from "../design.ts";
import { controlPointsOf, mapShapePoints } from "../geometry.ts";
import { unitFactor } from "../units.ts";
import { gapBetween } from "./likeness.ts";

function sizeOf(shape: Shape): number {
  const points = shape.curves?.[0]?.points ?? controlPointsOf(shape);
  const [start] = points;
  return start ? points.reduce((most, point) => Math.max(most, gapBetween(start, point)), 0) : 0;
}

/**
 * What a change of units multiplied the numbers by. It keeps either the sizes or the numbers, and
 * the shapes that are in both designs say which.
 */
export function conversionBetween(before: Design, after: Design): number {
  const factor = unitFactor(before.units, after.units);
  if (factor === 1) return 1;
  const sizes = new Map(before.shapes.map((shape) => [shape.id, sizeOf(shape)]));
  let votes = 0;
  for (const shape of after.shapes) {
    const growth = Math.log(sizeOf(shape) / (sizes.get(shape.id) ?? 0));
    if (Number.isFinite(growth)) votes += Math.abs(growth - Math.log(factor)) < Math.abs(growth) ? 1 : -1;
  }
  return votes < 0 ? 1 : factor;
}

export function describeUnits(before: Design, after: Design, factor: number): string {
  return `${before.units} → ${after.units}, ${factor === 1 ? "numbers" : "sizes"} kept`;
}

/** Multiplies every length in the shape. */
export function convertShape<Given extends ShapeInput>(shape: Given, factor: number): Given {
  if (factor === 1) return shape;
  const strokeWidth = shape.style?.strokeWidth;
  return {
    ...mapShapePoints(shape, (point) => point.map((value) => value * factor)),
    ...(strokeWidth !== undefined && { style: { ...shape.style, strokeWidth: strokeWidth * factor } }),
  };
}

import type { Placement, ShapeInput, ShapeView } from "@tautline/document";
import { placed } from "./placements.ts";

/** Copies from bottom to top, with no ids, and neither hidden nor locked. */
export function copiesOf(shapes: readonly ShapeView[]): ShapeInput[] {
  return shapes
    .filter(({ unreadable }) => unreadable === undefined)
    .sort((a, b) => ((a.order === b.order ? a.id < b.id : a.order < b.order) ? -1 : 1))
    .map(({ name, style, curves }) => ({ name, style, curves: curves.map(({ curve }) => curve.spec) }));
}

export function placedShape(shape: ShapeInput, map: Placement): ShapeInput {
  return {
    ...shape,
    curves: shape.curves.map((spec) => ({ ...spec, points: spec.points.map((point) => placed(map, point)) })),
  };
}

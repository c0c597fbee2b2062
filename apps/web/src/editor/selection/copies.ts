import {
  geometryOf,
  mapShapePoints,
  type Placement,
  type ShapeInput,
  type ShapeView,
} from "@tautline/document";
import { placed } from "./placements.ts";

/** Copies from bottom to top, with no ids, and neither hidden nor locked. */
export function copiesOf(shapes: readonly ShapeView[]): ShapeInput[] {
  return shapes
    .filter(({ unreadable }) => unreadable === undefined)
    .sort((a, b) => ((a.order === b.order ? a.id < b.id : a.order < b.order) ? -1 : 1))
    .map((shape) => ({ name: shape.name, style: shape.style, ...geometryOf(shape) }));
}

export function placedShape(shape: ShapeInput, map: Placement): ShapeInput {
  return mapShapePoints(shape, (point) => placed(map, point));
}

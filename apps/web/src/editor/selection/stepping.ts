import type { Point } from "@tautline/geometry";
import { formatNumber } from "../../ui/number-text.ts";
import { panBy, toScreen } from "../model/camera.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { controlBox } from "../model/outline.ts";
import { pointsOf, samePoint } from "../model/picking.ts";
import { placeIn } from "./placements.ts";
import { isEditable, shapesWithPoints } from "./subject.ts";

const MARGIN_PIXELS = 48;

/** Pans by the least that brings the point out from under the panels. */
function reveal(editor: EditorModel, point: Point): void {
  const { camera, insets } = editor.state;
  const [left, top] = toScreen(camera, point);
  const shift = (at: number, low: number, high: number): number => {
    const margin = Math.min(MARGIN_PIXELS, (high - low) / 2);
    return Math.min(high - margin, Math.max(low + margin, at)) - at;
  };
  const right = shift(left, insets.left, camera.width - insets.right);
  const down = shift(top, insets.top, camera.height - insets.bottom);
  if (right !== 0 || down !== 0) editor.set({ camera: panBy(camera, [right, down]) });
}

/** Goes round. From no item, a step forward reaches the first and a step back the last. */
function step<Item>(items: readonly Item[], index: number, by: 1 | -1): Item | undefined {
  return items.at(index < 0 ? Math.min(by, 0) : (index + by) % items.length);
}

export function stepPoint(editor: EditorModel, by: 1 | -1): void {
  const { selection, selectedPoints } = editor.state;
  const points = shapesWithPoints(editor).flatMap(pointsOf);
  const index = points.findIndex((point) => samePoint(point, selectedPoints.at(-1)));
  const next = step(points, index, by);
  if (!next) return;
  editor.select(selection, [next]);
  reveal(editor, next.position);
}

export function stepShape(editor: EditorModel, by: 1 | -1): void {
  const shapes = editor.design.shapes.filter(isEditable);
  const index = shapes.findIndex(({ id }) => id === editor.state.selection.at(-1));
  const next = step(shapes, index, by);
  if (!next) return;
  editor.select([next.id]);
  reveal(editor, placeIn(controlBox(next)));
}

/** What a screen reader says of the selection. */
export function describeSelection(editor: EditorModel): string {
  const { selection, selectedPoints } = editor.state;
  const [point, other] = selectedPoints;
  if (other) return `${selectedPoints.length} control points selected`;
  const shape = point ? editor.design.shape(point.shapeId) : editor.onlyShape;
  if (!shape) return selection.length > 0 ? `${selection.length} shapes selected` : "";
  const view = shape.curves.find(({ id }) => id === point?.curveId);
  const index = view?.pointIds.indexOf(point?.pointId ?? "") ?? -1;
  const position = view?.curve.spec.points[index];
  if (!position) return `${shape.name} selected`;
  const place = position.map((value, axis) => `${"xyz"[axis]} ${formatNumber(value)}`).join(", ");
  return `Control point ${index + 1} of ${view.pointIds.length}: ${place} ${editor.design.units}`;
}

import type { PointRef, ShapeView } from "@tautline/document";
import { nearest, type Point } from "@tautline/geometry";
import { type Box, boxAround, boxesMeet, distance, segmentMeetsBox, type Vec } from "./box.ts";
import type { EditorModel, SelectedCurve } from "./editor-model.ts";
import { controlBox, outlineOf } from "./outline.ts";

/** How near the pointer must be, in screen pixels. */
export const REACH = { point: 9, curve: 5 } as const;

export interface PickedPoint extends PointRef {
  readonly position: Point;
}

export function pointsOf(shape: ShapeView): PickedPoint[] {
  return shape.curves.flatMap(({ id, curve, pointIds }) =>
    curve.spec.points.map((position, index) => ({
      shapeId: shape.id,
      curveId: id,
      pointId: pointIds[index] as string,
      position,
    })),
  );
}

export function samePoint(a: PointRef, b: PointRef | undefined): boolean {
  return a.pointId === b?.pointId && a.curveId === b.curveId && a.shapeId === b.shapeId;
}

/** The nearest control point of a selected shape, if one is within reach. */
export function pickPoint(editor: EditorModel, at: Vec): PickedPoint | undefined {
  let reach = REACH.point / editor.state.camera.zoom;
  let nearest: PickedPoint | undefined;
  for (const point of editor.selectedShapes.flatMap(pointsOf)) {
    const gap = distance(point.position, at);
    if (gap <= reach) [nearest, reach] = [point, gap];
  }
  return nearest;
}

/** The shapes with a curve that runs through the box, from bottom to top. */
export function shapesIn(editor: EditorModel, box: Box): ShapeView[] {
  const tolerance = 1 / editor.state.camera.zoom;
  const crosses = (outline: readonly Vec[]): boolean =>
    outline.some((vertex, index) => segmentMeetsBox(outline[index - 1] ?? vertex, vertex, box));
  return editor.design.shapes.filter(
    (shape) =>
      !shape.hidden &&
      !shape.locked &&
      boxesMeet(controlBox(shape), box) &&
      shape.curves.some(({ curve }) => crosses(outlineOf(curve, tolerance))),
  );
}

export function pickShape(editor: EditorModel, at: Vec): ShapeView | undefined {
  return shapesIn(editor, boxAround([at], REACH.curve / editor.state.camera.zoom)).at(-1);
}

export interface PickedCurve {
  readonly curve: SelectedCurve;
  readonly u: number;
  readonly point: Point;
}

/** The nearest place on the curves of the shape under the pointer. */
export function pickCurve(editor: EditorModel, at: Vec): PickedCurve | undefined {
  const shape = pickShape(editor, at);
  let [best, reach]: [PickedCurve | undefined, number] = [undefined, Infinity];
  for (const view of shape?.curves ?? []) {
    const found = nearest(view.curve, view.curve.dimension === 2 ? at : [...at, 0]);
    if (!shape || found.distance >= reach) continue;
    best = { curve: { ...view, shapeId: shape.id, curveId: view.id }, u: found.u, point: found.point };
    reach = found.distance;
  }
  return best;
}

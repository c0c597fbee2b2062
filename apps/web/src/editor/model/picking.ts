import type { CurveView, PointRef, ShapeView } from "@tautline/document";
import { nearest, type Point } from "@tautline/geometry";
import {
  type Box,
  boxAround,
  boxHolds,
  distance,
  distanceToSegment,
  segmentMeetsBox,
  type Vec,
} from "./box.ts";
import type { EditorModel, SelectedCurve } from "./editor-model.ts";
import { inPlane } from "./in-plane.ts";
import { controlBox, halfStroke, isFilled, linesIn } from "./outline.ts";
import { shapesNear } from "./shape-index.ts";

/** How near the pointer must be, in screen pixels. */
export const REACH = { point: 9, curve: 5 } as const;
const TOUCH_REACH = { point: 22, curve: 16 } as const;

/** In screen pixels: as coarse as lets the outlines that were drawn serve here too. */
const TOLERANCE = 0.25;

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

const selectionSets = new WeakMap<readonly string[], ReadonlySet<string>>();

function selectedIds({ state: { selection } }: EditorModel): ReadonlySet<string> {
  const ids = selectionSets.get(selection) ?? new Set(selection);
  selectionSets.set(selection, ids);
  return ids;
}

/** The control points within `reach` design units, nearest first, and of equals the topmost. */
export function pointsNear(
  editor: EditorModel,
  at: Vec,
  reach: number,
  accepts: (shape: ShapeView) => boolean = () => true,
): PickedPoint[] {
  return shapesNear(editor.design, boxAround([at], reach))
    .filter(accepts)
    .flatMap(pointsOf)
    .filter(({ position }) => distance(position, at) <= reach)
    .reverse()
    .sort((a, b) => distance(a.position, at) - distance(b.position, at));
}

/** The nearest control point of a selected shape, if one is within reach. */
export function pickPoint(editor: EditorModel, at: Vec, touch = false): PickedPoint | undefined {
  const reach = (touch ? TOUCH_REACH : REACH).point / editor.state.camera.zoom;
  const selected = selectedIds(editor);
  return pointsNear(editor, at, reach, ({ id, locked }) => !locked && selected.has(id))[0];
}

/** The shapes with a line that runs through the box, from bottom to top. */
export function shapesIn(editor: EditorModel, box: Box): ShapeView[] {
  const tolerance = TOLERANCE / editor.state.camera.zoom;
  const crosses = (outline: readonly Vec[]): boolean =>
    outline.some((vertex, index) => segmentMeetsBox(outline[index - 1] ?? vertex, vertex, box));
  return shapesNear(editor.design, box).filter(
    (shape) =>
      !shape.locked && (boxHolds(box, controlBox(shape)) || linesIn(shape, tolerance, box).some(crosses)),
  );
}

/** How often the outline, closed by its chord, runs counter-clockwise round the point. */
function winding(outline: readonly Vec[], [x, y]: Vec): number {
  let turns = 0;
  let from = outline.at(-1) as Vec;
  for (const to of outline) {
    const side = (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);
    if (from[1] <= y && to[1] > y && side > 0) turns++;
    else if (from[1] > y && to[1] <= y && side < 0) turns--;
    from = to;
  }
  return turns;
}

interface Hit {
  readonly shape: ShapeView;
  /** Absent if a fill or a surface was hit. */
  readonly view?: CurveView;
}

/** The nearest stroke within reach, or else the fill that is there. Paint hides whatever lies beneath it. */
function hitAt(editor: EditorModel, at: Vec, touch: boolean): Hit | undefined {
  const { zoom } = editor.state.camera;
  const reach = (touch ? TOUCH_REACH : REACH).curve / zoom;
  let [best, least]: [Hit | undefined, number] = [undefined, reach];
  for (const shape of shapesNear(editor.design, boxAround([at], reach)).reverse()) {
    if (shape.locked) continue;
    const half = halfStroke(shape);
    const window = boxAround([at], reach + half);
    let turns = 0;
    for (const [slot, outline] of linesIn(shape, TOLERANCE / zoom, window).entries()) {
      const view = shape.curves[slot];
      for (const [index, vertex] of outline.entries()) {
        const gap = distanceToSegment(at, outline[index - 1] ?? vertex, vertex) - half;
        if (gap < least) [best, least] = [{ shape, view }, gap];
      }
      if (isFilled(shape)) turns += winding(outline, at);
    }
    const inside = (shape.style.fillRule === "evenodd" ? turns % 2 : turns) !== 0;
    if (inside || least <= 0) return best ?? { shape };
  }
  return best;
}

export function pickShape(editor: EditorModel, at: Vec, touch = false): ShapeView | undefined {
  return hitAt(editor, at, touch)?.shape;
}

export interface PickedCurve {
  readonly curve: SelectedCurve;
  readonly u: number;
  readonly point: Point;
}

/** The nearest place, as seen from above, on the curve under the pointer. A fill is no curve. */
export function pickCurve(editor: EditorModel, at: Vec, touch = false): PickedCurve | undefined {
  const { shape, view } = hitAt(editor, at, touch) ?? {};
  if (!shape || !view) return undefined;
  const { u } = nearest(inPlane(view.curve), at);
  return { curve: { ...view, shapeId: shape.id, curveId: view.id }, u, point: view.curve.point(u) };
}

import { type CurveView, type LiveDesign, type ShapeView, unitFactor } from "@tautline/document";
import { nearest, type Point } from "@tautline/geometry";
import type { Vec } from "../editor/model/box.ts";
import type { EditorModel } from "../editor/model/editor-model.ts";
import { inPlane } from "../editor/model/in-plane.ts";
import { pickCurve, pickShape } from "../editor/model/picking.ts";
import type { Pin } from "./threads.ts";

function pinOnCurve(design: LiveDesign, shape: ShapeView, index: number, u: number, beside?: Vec): Pin {
  const { curve } = shape.curves[index] as CurveView;
  const [start, end] = curve.domain;
  const point = curve.point(u);
  const share = Math.min(1, Math.max(0, (u - start) / (end - start)));
  const offset: Vec | undefined = beside && [beside[0] - point[0], beside[1] - point[1]];
  return {
    place: beside ?? point,
    units: design.units,
    shape: { id: shape.id, curve: index, share, offset },
  };
}

/** On the curve under the pointer, or in the fill there, or else at the place itself. */
export function pinAt(editor: EditorModel, at: Vec, touch = false): Pin {
  const { design } = editor;
  const shape = pickShape(editor, at, touch);
  if (!shape?.curves[0]) return { place: at, units: design.units };
  const picked = pickCurve(editor, at, touch);
  if (!picked) return pinOnCurve(design, shape, 0, nearest(inPlane(shape.curves[0].curve), at).u, at);
  const index = shape.curves.findIndex(({ id }) => id === picked.curve.curveId);
  return pinOnCurve(design, shape, index, picked.u);
}

/** Half way along the first selected shape. */
export function pinOnSelection(editor: EditorModel): Pin | undefined {
  const shape = editor.selectedShapes.find(({ curves }) => curves.length > 0);
  if (!shape) return undefined;
  const index = Math.max(
    0,
    shape.curves.findIndex(({ id }) => id === editor.state.activeCurveId),
  );
  const [start, end] = (shape.curves[index] as CurveView).curve.domain;
  return pinOnCurve(editor.design, shape, index, (start + end) / 2);
}

/** Where the pin stands now, in the design's present units. */
export function placeOf(design: LiveDesign, { place, units, shape }: Pin): Point {
  const factor = unitFactor(units, design.units);
  const curve = shape && design.shape(shape.id)?.curves[shape.curve]?.curve;
  if (!shape || !curve) return [place[0] * factor, place[1] * factor];
  const [start, end] = curve.domain;
  const [x, y] = curve.point(Math.min(end, start + shape.share * (end - start)));
  const [right, up] = shape.offset ?? [0, 0];
  return [x + right * factor, y + up * factor];
}

/** What the pin is on, and what has become of that. Nothing for a pin at a place. */
export function describePin(design: LiveDesign, pin: Pin): string | undefined {
  if (!pin.shape) return undefined;
  const shape = design.shape(pin.shape.id);
  if (!shape) return "Its shape was deleted";
  if (!shape.curves[pin.shape.curve]) return `Its curve has gone from ${shape.name}`;
  return shape.hidden ? `On ${shape.name} (hidden)` : `On ${shape.name}`;
}

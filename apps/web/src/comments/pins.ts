import { type CurveView, type LiveDesign, type ShapeView, unitFactor } from "@tautline/document";
import { type Interval, nearest, type Point, type Point3, type Surface } from "@tautline/geometry";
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

const CELLS = 48;

function pointOn(surface: Surface, share: number, across: number): Point3 {
  const along = ([start, end]: Interval, part: number): number => Math.min(end, start + part * (end - start));
  return surface.point(along(surface.domain.u, share), along(surface.domain.v, across));
}

/** Held by the nearest of a grid of samples, as seen from the front. Without a place, in the middle of the domain. */
function pinOnSurface({ units }: LiveDesign, id: string, surface: Surface, at?: Vec): Pin {
  if (!at)
    return { place: pointOn(surface, 0.5, 0.5), units, shape: { id, curve: 0, share: 0.5, across: 0.5 } };
  const grid = surface.grid(CELLS + 1, CELLS + 1);
  const offsetOf = (index: number): Vec => [
    at[0] - (grid[3 * index] as number),
    at[1] - (grid[3 * index + 1] as number),
  ];
  let best = 0;
  for (let index = 1; 3 * index < grid.length; index++) {
    if (Math.hypot(...offsetOf(index)) < Math.hypot(...offsetOf(best))) best = index;
  }
  const [share, across] = [Math.floor(best / (CELLS + 1)) / CELLS, (best % (CELLS + 1)) / CELLS];
  return { place: at, units, shape: { id, curve: 0, share, across, offset: offsetOf(best) } };
}

/** Undefined once its curve or surface has gone. */
function anchorOf(
  design: LiveDesign,
  { id, curve: index, share, across }: NonNullable<Pin["shape"]>,
): Point | undefined {
  const shape = design.shape(id);
  if (across !== undefined) return shape?.surface && pointOn(shape.surface.surface, share, across);
  const curve = shape?.curves[index]?.curve;
  if (!curve) return undefined;
  const [start, end] = curve.domain;
  return curve.point(Math.min(end, start + share * (end - start)));
}

/** On the curve or surface under the pointer, or in the fill there, or else at the place itself. */
export function pinAt(editor: EditorModel, at: Vec, touch = false): Pin {
  const { design } = editor;
  const shape = pickShape(editor, at, touch);
  if (shape?.surface) return pinOnSurface(design, shape.id, shape.surface.surface, at);
  if (!shape?.curves[0]) return { place: at, units: design.units };
  const picked = pickCurve(editor, at, touch);
  if (!picked) return pinOnCurve(design, shape, 0, nearest(inPlane(shape.curves[0].curve), at).u, at);
  const index = shape.curves.findIndex(({ id }) => id === picked.curve.curveId);
  return pinOnCurve(design, shape, index, picked.u);
}

/** Half way along the first selected shape. */
export function pinOnSelection(editor: EditorModel): Pin | undefined {
  const shape = editor.selectedShapes.find(({ unreadable }) => unreadable === undefined);
  if (!shape) return undefined;
  if (shape.surface) return pinOnSurface(editor.design, shape.id, shape.surface.surface);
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
  const anchor = shape && anchorOf(design, shape);
  if (!shape || !anchor) return [place[0] * factor, place[1] * factor];
  const [x, y] = anchor;
  const [right, up] = shape.offset ?? [0, 0];
  return [x + right * factor, y + up * factor];
}

/** What the pin is on, and what has become of that. Nothing for a pin at a place. */
export function describePin(design: LiveDesign, pin: Pin): string | undefined {
  if (!pin.shape) return undefined;
  const shape = design.shape(pin.shape.id);
  if (!shape) return "Its shape was deleted";
  if (!anchorOf(design, pin.shape))
    return `Its ${pin.shape.across === undefined ? "curve" : "surface"} has gone from ${shape.name}`;
  return shape.hidden ? `On ${shape.name} (hidden)` : `On ${shape.name}`;
}

import { gridStep } from "../canvas/grid.ts";
import { distance, type Vec } from "../model/box.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { directionAt } from "../selection/placements.ts";
import type { PointerInput } from "../tools/tool-state.ts";
import { type SnapMark, showSnap } from "./snap-mark.ts";
import { type Ignored, nearestTarget } from "./targets.ts";

export interface SnapOptions extends Ignored {
  /** With Shift held, the direction from here keeps to steps of 15°. */
  readonly from?: Vec;
}

const SNAP_PIXELS = 8;
const DRAWING_DEGREES = 15;
const MOVING_DEGREES = 45;

function onGrid({ state }: EditorModel, point: Vec): Vec {
  const step = gridStep(state.camera);
  // Fifteen digits, so that three steps of 0.1 are 0.3.
  return point.map((value) => Number((Math.round(value / step) * step).toPrecision(15))) as Vec;
}

function byAngle(editor: EditorModel, from: Vec, to: Vec, degrees: number, mod: boolean): SnapMark {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const [cos, sin] = directionAt(Math.round((Math.atan2(dy, dx) * 180) / Math.PI / degrees) * degrees);
  const reach = dx * cos + dy * sin;
  const at: Vec = [from[0] + reach * cos, from[1] + reach * sin];
  if (editor.state.preferences.snapToGrid && !mod && cos * sin === 0) {
    const axis = sin === 0 ? 0 : 1;
    at[axis] = onGrid(editor, at)[axis];
  }
  return { to: "angle", at, from };
}

/** The least shift that puts one of `places` on a point or, failing that, the first of them on the grid. */
function byPlace(
  editor: EditorModel,
  places: readonly Vec[],
  ignored: Ignored,
): (SnapMark & { index: number }) | undefined {
  const { preferences, camera } = editor.state;
  let reach = SNAP_PIXELS / camera.zoom;
  let best: (SnapMark & { index: number }) | undefined;
  for (const [index, place] of preferences.snapToPoints ? places.entries() : []) {
    const at = nearestTarget(editor, place, reach, ignored);
    if (at) [best, reach] = [{ to: "point", at, index }, distance(at, place)];
  }
  if (best || !preferences.snapToGrid || !places[0]) return best;
  return { to: "grid", at: onGrid(editor, places[0]), index: 0 };
}

/** Where the pointer means, after snapping. Mod suspends points and the grid. */
export function snap(
  editor: EditorModel,
  { point, shift, mod }: PointerInput,
  options: SnapOptions = {},
): Vec {
  let mark: SnapMark | undefined;
  if (shift && options.from) mark = byAngle(editor, options.from, point, DRAWING_DEGREES, mod);
  else if (!mod) mark = byPlace(editor, [point], options);
  showSnap(editor, mark);
  return mark?.at ?? point;
}

/** A translation, as two places, so that whatever stood at `from` can land on `to` exactly. */
export interface Move {
  readonly from: Vec;
  readonly to: Vec;
}

/** A drag since `start` of something that snaps by any of its `anchors`. Shift keeps it to steps of 45°. */
export function snapMove(
  editor: EditorModel,
  start: Vec,
  { point, shift, mod }: PointerInput,
  anchors: readonly Vec[],
  ignored: Ignored,
): Move {
  const moved = ([x, y]: Vec): Vec => [x + (point[0] - start[0]), y + (point[1] - start[1])];
  const first = anchors[0] ?? start;
  const placed = shift || mod ? undefined : byPlace(editor, anchors.map(moved), ignored);
  const mark = shift ? byAngle(editor, first, moved(first), MOVING_DEGREES, mod) : placed;
  showSnap(editor, mark);
  return { from: anchors[placed?.index ?? 0] ?? start, to: mark?.at ?? moved(first) };
}

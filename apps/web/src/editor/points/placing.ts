import type { Point } from "@tautline/geometry";
import { distance, type Vec } from "../model/box.ts";
import type { EditorModel, SelectedCurve } from "../model/editor-model.ts";
import { pickCurve, REACH } from "../model/picking.ts";
import { between, isClosed, shareAlong } from "../operations/polygon.ts";
import { canEdit } from "../operations/rewrite.ts";

/** Where a new control point would go. */
export interface Place {
  readonly target: SelectedCurve;
  readonly index: number;
  readonly point: Point;
  /** Given on a spline itself, which takes a knot there and keeps its shape. */
  readonly u?: number;
  /** Away from the polygon, so the point goes where the pointer is. */
  readonly free?: boolean;
}

function onPolygon(target: SelectedCurve, at: Vec): Place {
  const { spec } = target.curve;
  const { points } = spec;
  let [best, reach]: [Place | undefined, number] = [undefined, Infinity];
  for (let index = 1; index < points.length + (isClosed(spec) ? 1 : 0); index++) {
    const [from, to] = [points[index - 1] as Point, points[index % points.length] as Point];
    const point = between(from, to, shareAlong(from, to, at));
    const gap = distance(point, at);
    if (!best || gap < reach) [best, reach] = [{ target, index, point }, gap];
  }
  return best as Place;
}

function onCurve(editor: EditorModel, at: Vec, touch: boolean): Place | undefined {
  const picked = pickCurve(editor, at, touch);
  if (!picked) return undefined;
  const { curve: target, u, point } = picked;
  const { kind, points } = target.curve.spec;
  if (kind === "ah-spline") return { ...onPolygon(target, at), point, u };
  return { target, point, index: 1 + Math.min(points.length - 2, Math.floor(u * (points.length - 1))) };
}

/** From the selected end, or else the nearer one. */
function beyondEnd(editor: EditorModel, target: SelectedCurve, at: Vec): Place {
  const { points } = target.curve.spec;
  const [first, last] = [points[0] as Point, points.at(-1) as Point];
  const chosen = editor.state.selectedPoints.at(-1);
  const selected = chosen?.curveId === target.curveId ? target.pointIds.indexOf(chosen.pointId) : -1;
  const atStart =
    selected === 0 || (selected !== points.length - 1 && distance(first, at) < distance(last, at));
  return { target, index: atStart ? 0 : points.length, point: atStart ? first : last };
}

export function movedTo(place: Place, [x, y]: Vec): Place {
  const [, , ...depth] = place.point;
  return { target: place.target, index: place.index, point: [x, y, ...depth] as Point, free: true };
}

/** On the active curve's polygon, on any curve, or else away from both, where the active curve is extended. */
export function findPlace(editor: EditorModel, at: Vec, touch = false): Place | undefined {
  const active = editor.activeCurve;
  const curve = onCurve(editor, at, touch);
  if (!active || !canEdit(editor, active)) return curve;
  const edge = onPolygon(active, at);
  const gap = distance(edge.point, at);
  const reach = ((touch ? 3 : 1) * REACH.curve) / editor.state.camera.zoom;
  if (gap <= reach && !(curve && distance(curve.point, at) <= gap)) return edge;
  return curve ?? movedTo(isClosed(active.curve.spec) ? edge : beyondEnd(editor, active, at), at);
}

import { addPoint, type CurveRef, type Draft } from "@tautline/document";
import type { Point } from "@tautline/geometry";
import { type Scene, trace } from "../canvas/scene.ts";
import { distance } from "../model/box.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { pickPoint } from "../model/picking.ts";
import { insertKnotAt } from "../operations/insert-knot.ts";
import { drawMarker, strokeDashed } from "../operations/markers.ts";
import { isClosed } from "../operations/polygon.ts";
import { applyRewrites, attempt, type Rewrite, storedCurve, writeRewrite } from "../operations/rewrite.ts";
import { snap } from "../snapping/snap.ts";
import type { PointerInput, ToolState } from "../tools/tool-state.ts";
import { findPlace, movedTo, type Place } from "./placing.ts";
import { recountsInPlace } from "./point-edits.ts";
import { withPoint } from "./recount.ts";

/** In screen pixels: a press that moves less is a click. */
const DRAG = 4;

function neighboursOf({ target, index }: Place): Point[] {
  const { spec } = target.curve;
  const after = isClosed(spec) ? index % spec.points.length : index;
  return [spec.points[index - 1], spec.points[after]].filter((point) => point !== undefined);
}

function follow(editor: EditorModel, place: Place, input: PointerInput): Place {
  const [x, y] = neighboursOf(place)[0] as Point;
  return movedTo(place, snap(editor, input, { from: [x, y], ignoreShapes: [place.target.shapeId] }));
}

function writePoint(draft: Draft, { target, index, point }: Place, rewrite: Rewrite): CurveRef {
  if (!recountsInPlace(target.curve.spec, rewrite.spec)) return writeRewrite(draft, rewrite);
  const { shapeId, curveId } = addPoint(draft, target, index, point);
  return { shapeId, curveId };
}

function placing(editor: EditorModel, start: PointerInput, first: Place): ToolState {
  let place = first;
  let dragged = false;
  /** Against the stored curve, so that a teammate's edit during the drag is kept. */
  function withCurrent(action: (current: Place) => void): void {
    const stored = storedCurve(editor, first.target);
    if (stored?.pointIds.length !== first.target.pointIds.length) editor.rest();
    else attempt(editor, () => action({ ...place, target: { ...first.target, ...stored } }));
  }
  function finish(): void {
    editor.rest();
    withCurrent((current) => {
      const { target, u } = current;
      if (u !== undefined) return insertKnotAt(editor, target, u);
      const { spec, index, note } = withPoint(target.curve.spec, current.index, current.point);
      applyRewrites(editor, [{ target, spec, select: [index] }], (draft, rewrite) =>
        writePoint(draft, current, rewrite),
      );
      if (note) editor.notify(note);
    });
  }
  return {
    cursor: "crosshair",
    move(input) {
      dragged ||= distance(input.screen, start.screen) > DRAG;
      if (!dragged) return;
      place = follow(editor, first, input);
      withCurrent((current) => {
        const { spec } = withPoint(current.target.curve.spec, current.index, current.point);
        editor.preview((draft) => writePoint(draft, current, { target: current.target, spec }));
      });
    },
    up: finish,
    finish,
    cancel: () => editor.rest(),
    designChanged() {
      if (!storedCurve(editor, first.target)) editor.rest();
    },
  };
}

function drawPlace(scene: Scene, place: Place): void {
  if (place.free) {
    scene.context.beginPath();
    for (const neighbour of neighboursOf(place)) trace(scene, [neighbour, place.point]);
    strokeDashed(scene, scene.palette.accent, 1);
  }
  drawMarker(scene, place.point, "add");
}

export function addPointsIdle(editor: EditorModel): ToolState {
  let hovered: Place | undefined;
  function placeFor(input: PointerInput): Place | undefined {
    const place = pickPoint(editor, input.point, input.touch)
      ? undefined
      : findPlace(editor, input.point, input.touch);
    return place?.free ? follow(editor, place, input) : place;
  }
  return {
    cursor: "crosshair",
    hint: "Click a curve or its control polygon to add a point, or beside it to extend it",
    move(input) {
      hovered = placeFor(input);
      editor.set({ hoveredPoint: pickPoint(editor, input.point, input.touch) });
    },
    down(input) {
      const point = pickPoint(editor, input.point, input.touch);
      if (point) editor.select([point.shapeId], [point]);
      const place = placeFor(input);
      if (!place) return;
      attempt(editor, () => {
        // A curve that is full says so now, and not on each frame of the drag.
        withPoint(place.target.curve.spec, place.index, place.point);
        editor.select([place.target.shapeId]);
        editor.enter(placing(editor, input, place));
      });
    },
    designChanged() {
      hovered = undefined;
    },
    draw(scene) {
      if (hovered) drawPlace(scene, hovered);
    },
  };
}

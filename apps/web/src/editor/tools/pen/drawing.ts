import { addShape, newShapeId } from "@tautline/document";
import type { CurveKind } from "@tautline/geometry";
import { KINDS } from "../../curves/kinds.ts";
import { unusedName } from "../../curves/naming.ts";
import { distance, type Vec } from "../../model/box.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { REACH } from "../../model/picking.ts";
import type { ToolState } from "../tool-state.ts";

/** Each click adds a control point, and the pointer stands in for the next one. */
export function drawing(editor: EditorModel, kind: CurveKind, first: Vec): ToolState {
  const { label, mostPoints, canClose, onPolygon } = KINDS[kind];
  const [id, name] = [newShapeId(), unusedName(editor.design, label)];
  const points = [first];

  const isNear = (a: Vec, b: Vec): boolean => distance(a, b) * editor.state.camera.zoom <= REACH.point;
  const closesAt = (point: Vec): boolean => canClose && points.length > 2 && isNear(point, first);
  const endsAt = (point: Vec): boolean => closesAt(point) || isNear(point, points.at(-1) as Vec);

  function show(polygon: Vec[], closed = false): void {
    editor.preview((draft) => {
      if (polygon.length > 1) addShape(draft, { id, name, curves: [onPolygon(polygon, closed)] });
    });
    editor.select(polygon.length > 1 ? [id] : []);
  }

  function finish(closed = false): void {
    show(points, closed);
    editor.set({ tool: "select" });
    editor.commit();
  }

  return {
    cursor: "crosshair",
    hint: `Click to add points. Enter or a double-click finishes${canClose ? "; the first point closes the curve" : ""}`,
    move: ({ point }) => show(endsAt(point) ? points : [...points, point], closesAt(point)),
    down({ point }) {
      // The second click of a double-click lands on the last point.
      if (endsAt(point)) {
        if (points.length > 1) finish(closesAt(point));
      } else if (points.push(point) < mostPoints) show(points);
      else {
        finish();
        editor.notify(`That is the most control points that this kind takes: ${mostPoints}.`);
      }
    },
    finish: () => finish(),
    // Escape keeps the points already placed, as in other editors; undo takes the curve back.
    cancel: () => finish(),
    stepBack() {
      points.pop();
      if (points.length > 0) show(points);
      else editor.rest();
    },
  };
}

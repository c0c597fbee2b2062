import { distance, type Vec } from "../../model/box.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { snap } from "../../snapping/snap.ts";
import { drawGuide, drawMarks, drawTarget } from "../drawing-guides.ts";
import { drawingOptions } from "../drawing-options.ts";
import { type Drawn, NewShape } from "../drawing-shape.ts";
import { AIM, awaitingPoint, type DrawingState, ignoreSecondClick, isAt } from "../drawing-states.ts";
import type { PointerInput, ToolState } from "../tool-state.ts";
import type { Pen } from "./pens.ts";

/** What a click would do: add a point, or end the curve on its first or last one. */
type Aim = Vec | "close" | "end";

export function penIdle(editor: EditorModel, pen: Pen): ToolState {
  return awaitingPoint(editor, pen.hint, (first) => drawing(editor, pen, first));
}

/** The pointer stands in for the next point, and a release places it: so a finger can slide it into place. */
function drawing(editor: EditorModel, pen: Pen, first: Vec): DrawingState {
  const shape = new NewShape(editor);
  const points = [first];
  let aim: Aim | undefined;
  let pressed = true;

  const last = (): Vec => points.at(-1) as Vec;
  const polygon = (): Vec[] => (Array.isArray(aim) ? [...points, aim] : [...points]);

  function aimOf(input: PointerInput): Aim {
    const point = snap(editor, input, { from: last(), ignoreShapes: [shape.id] });
    const meets = (placed: Vec): boolean => isAt(editor, input, placed, AIM) || distance(point, placed) === 0;
    if (points.length > 2 && meets(first)) return "close";
    return meets(last()) ? "end" : point;
  }

  function curve(): Drawn | undefined {
    const [corners, closed] = [polygon(), aim === "close"];
    if (corners.length < 2) return undefined;
    return { stem: pen.stem(closed), spec: pen.curve(corners, closed, drawingOptions.read(editor.state)) };
  }

  function show(next: Aim | undefined): void {
    aim = next;
    shape.show(curve);
  }

  function finish(ending: "close" | "end" = "end"): void {
    aim = ending;
    shape.keep(curve);
  }

  return {
    cursor: "crosshair",
    hint: "Click to add points. Enter or the last point finishes; the first point closes",
    down(input) {
      pressed = true;
      show(aimOf(input));
    },
    move: (input) => show(aimOf(input)),
    up(input) {
      if (!pressed) return;
      pressed = false;
      const target = aimOf(input);
      if (Array.isArray(target)) points.push(target);
      const isFull = points.length === pen.mostPoints;
      if (points.length === 1 || (Array.isArray(target) && !isFull)) return show(undefined);
      finish(target === "close" ? "close" : "end");
      ignoreSecondClick(editor, input);
      if (isFull) editor.notify(`That is the most points that this kind of curve takes: ${pen.mostPoints}.`);
    },
    draw(scene) {
      if (pen.showsPolygon) drawGuide(scene, polygon(), aim === "close");
      drawMarks(scene, polygon());
      if (aim === "close") drawTarget(scene, first);
      else if (points.length > 1 && !Array.isArray(aim)) drawTarget(scene, last());
    },
    finish: () => finish(),
    cancel() {
      if (!pressed || points.length === 1) return editor.rest();
      // A press that turns into a pinch must not cost the points already placed.
      pressed = false;
      show(undefined);
    },
    stepBack() {
      points.pop();
      if (points.length > 0) show(Array.isArray(aim) ? aim : undefined);
      else editor.rest();
    },
    optionsChanged: () => show(undefined),
  };
}

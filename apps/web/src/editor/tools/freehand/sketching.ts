import { fit, LIMITS, polyline } from "@tautline/geometry";
import { distance, type Vec } from "../../model/box.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { drawTarget } from "../drawing-guides.ts";
import { drawingOptions } from "../drawing-options.ts";
import { type Drawn, NewShape } from "../drawing-shape.ts";
import { isAt, SLOP } from "../drawing-states.ts";
import type { PointerInput, ToolState } from "../tool-state.ts";

const STEM = "Sketch";
/** In screen pixels: the least step that is recorded, and how near its start a stroke closes. */
const SPACING = 1.5;
const CLOSING = { mouse: 14, touch: 24 };
/** A stroke must go this far from its start before coming back closes it. */
const AWAY = { mouse: 2 * CLOSING.mouse, touch: 2 * CLOSING.touch };
/** Every frame goes to teammates, so a long stroke is thinned until it is fitted. */
const MOST_SHOWN = 250;

export function freehandIdle(editor: EditorModel): ToolState {
  return {
    cursor: "crosshair",
    hint: "Drag to sketch a curve",
    down: ({ point }) => editor.enter(sketching(editor, point)),
  };
}

function sketching(editor: EditorModel, first: Vec): ToolState {
  const shape = new NewShape(editor);
  const stroke = [first];
  let [isDrag, hasLeft, isDue] = [false, false, false];
  /** How many points the stroke had when it was last outside the reach of its start. */
  let countOutside = 0;

  const closes = (): boolean => hasLeft && countOutside < stroke.length;

  function record(input: PointerInput, spacing: number): boolean {
    if (distance(input.point, stroke.at(-1) as Vec) * editor.state.camera.zoom <= spacing) return false;
    stroke.push(input.point);
    isDrag ||= !isAt(editor, input, first, SLOP);
    hasLeft ||= !isAt(editor, input, first, AWAY);
    if (!isAt(editor, input, first, CLOSING)) countOutside = stroke.length;
    return true;
  }

  function thinned(): Drawn {
    const stride = Math.ceil(stroke.length / MOST_SHOWN);
    const shown = stroke.filter((_, index) => index % stride === 0 || index === stroke.length - 1);
    return { stem: STEM, spec: polyline(shown).spec };
  }

  function fitted(): Drawn | undefined {
    if (!isDrag) return undefined;
    const tolerance = drawingOptions.read(editor.state).smoothing / editor.state.camera.zoom;
    const closed = closes() && countOutside > 2;
    // The tail that nears or overshoots the start would leave a hook at the seam.
    const points = closed ? stroke.slice(0, countOutside) : stroke;
    return { stem: STEM, spec: fit(points, tolerance, { closed }).spec };
  }

  /** A stylus reports many moves in one event, and they need only one preview. */
  function showSoon(): void {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      if (editor.state.toolState === state) shape.show(thinned);
    });
  }

  const finish = (): void => shape.keep(fitted, { stayInTool: true });

  const state: ToolState = {
    cursor: "crosshair",
    hint: "Let go to finish; end at the start to close the curve",
    move(input) {
      if (!record(input, SPACING)) return;
      if (stroke.length < LIMITS.points) return showSoon();
      finish();
      editor.notify("That is the longest stroke that can be fitted. Carry on with another.");
    },
    up(input) {
      record(input, 0);
      finish();
    },
    draw(scene) {
      if (closes()) drawTarget(scene, first);
    },
    finish,
    cancel: () => editor.rest(),
    stepBack: () => editor.rest(),
  };
  return state;
}

import type { Vec } from "../../model/box.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { snap } from "../../snapping/snap.ts";
import { drawGuide, drawMarks, drawReadout } from "../drawing-guides.ts";
import type { NewShape } from "../drawing-shape.ts";
import { AIM, ignoreSecondClick, isAt } from "../drawing-states.ts";
import type { PointerInput, ToolState } from "../tool-state.ts";
import type { Measured } from "./spanning.ts";

/** A curve between two fixed ends, which starts with a bend of its own since a finger cannot hover. */
export interface Bend {
  readonly hint: string;
  readonly ends: readonly [Vec, Vec];
  follow(point: Vec, input: PointerInput): void;
  curve(): Measured;
}

/** The pointer bends the curve, and a click keeps it. */
export function bending(editor: EditorModel, shape: NewShape, bend: Bend): ToolState {
  let pointer: PointerInput | undefined;
  let pressed = false;

  function follow(input: PointerInput): void {
    pointer = input;
    // At an end the pointer says nothing of the bend, and that is where it starts.
    if (!bend.ends.some((end) => isAt(editor, input, end, AIM))) {
      bend.follow(snap(editor, input, { ignoreShapes: [shape.id] }), input);
    }
    shape.show(bend.curve);
  }

  shape.show(bend.curve);
  return {
    cursor: "crosshair",
    hint: bend.hint,
    down(input) {
      pressed = true;
      follow(input);
    },
    move: follow,
    up(input) {
      if (!pressed) return;
      follow(input);
      shape.keep(bend.curve);
      ignoreSecondClick(editor, input);
    },
    draw(scene) {
      drawGuide(scene, bend.ends);
      drawMarks(scene, bend.ends);
      if (pointer && editor.state.draft.length > 0) drawReadout(scene, pointer, bend.curve().readout);
    },
    finish: () => shape.keep(bend.curve),
    cancel: () => editor.rest(),
    stepBack: () => editor.rest(),
  };
}

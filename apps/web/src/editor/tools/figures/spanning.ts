import { distance, type Vec } from "../../model/box.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { snap } from "../../snapping/snap.ts";
import { drawGuide, drawMarks, drawReadout } from "../drawing-guides.ts";
import { type Drawn, NewShape } from "../drawing-shape.ts";
import { awaitingPoint, ignoreSecondClick, isAt, SLOP } from "../drawing-states.ts";
import type { PointerInput, ToolState } from "../tool-state.ts";

/** A curve, with its dimensions in words. */
export interface Measured extends Drawn {
  readonly readout: string;
}

/** A shape that two points settle, or begin. */
export interface Figure {
  readonly hints: readonly [first: string, second: string];
  /** Whether the points are corners of a box, which Shift makes square. Otherwise Shift steps the angle. */
  readonly boxed?: boolean;
  /** Why these two points will not do, if they will not. */
  refuse?(from: Vec, to: Vec, editor: EditorModel): string | undefined;
  make(from: Vec, to: Vec, editor: EditorModel): Measured;
  /** The state that follows, if two points do not finish the shape. */
  next?(from: Vec, to: Vec, editor: EditorModel, shape: NewShape): ToolState;
}

export function figureIdle(editor: EditorModel, figure: Figure): ToolState {
  return awaitingPoint(editor, figure.hints[0], (first, { point }) => spanning(editor, figure, first, point));
}

function squared([x, y]: Vec, corner: Vec): Vec {
  const side = Math.max(Math.abs(corner[0] - x), Math.abs(corner[1] - y));
  return [x + (corner[0] < x ? -side : side), y + (corner[1] < y ? -side : side)];
}

/** The second point comes where a drag ends or, if the first press was a click, at the next click. */
function spanning(editor: EditorModel, figure: Figure, first: Vec, pressedAt: Vec): ToolState {
  const shape = new NewShape(editor);
  let press: "first" | "drag" | "second" | undefined = "first";
  let span: { from: Vec; to: Vec; input: PointerInput; problem?: string } | undefined;
  let readout: string | undefined;

  function curve(): Drawn | undefined {
    const made = span && !span.problem ? figure.make(span.from, span.to, editor) : undefined;
    readout = made?.readout;
    return made;
  }

  function follow(input: PointerInput): void {
    const isStill = isAt(editor, input, pressedAt, SLOP);
    if (press === "first" && !isStill) press = "drag";
    const snapped = snap(editor, input, { from: figure.boxed ? undefined : first, ignoreShapes: [shape.id] });
    const to = figure.boxed && input.shift ? squared(first, snapped) : snapped;
    const from: Vec = input.alt ? [2 * first[0] - to[0], 2 * first[1] - to[1]] : first;
    const isEmpty = isStill || distance(from, to) === 0;
    span = isEmpty ? undefined : { from, to, input, problem: figure.refuse?.(from, to, editor) };
    shape.show(curve);
  }

  return {
    cursor: "crosshair",
    hint: figure.hints[1],
    down(input) {
      press = "second";
      follow(input);
    },
    move: follow,
    up(input) {
      if (!press) return;
      follow(input);
      const released = press;
      press = undefined;
      if (released === "first") return;
      if (!span) return editor.rest();
      if (span.problem) return editor.notify(span.problem);
      if (figure.next) return editor.enter(figure.next(span.from, span.to, editor, shape));
      shape.keep(curve);
      if (released === "second") ignoreSecondClick(editor, input);
    },
    draw(scene) {
      if (!span) return drawMarks(scene, [first]);
      const { from, to, input, problem } = span;
      if (figure.boxed) drawGuide(scene, [from, [to[0], from[1]], to, [from[0], to[1]]], true);
      else drawGuide(scene, [from, to]);
      drawMarks(scene, [first, to]);
      const text = problem ?? readout;
      if (text) drawReadout(scene, input, text, problem !== undefined);
    },
    cancel: () => editor.rest(),
    stepBack: () => editor.rest(),
  };
}

import { distance, type Vec } from "../model/box.ts";
import { toScreen } from "../model/camera.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { snap } from "../snapping/snap.ts";
import type { PointerInput, ToolState } from "./tool-state.ts";

export interface DrawingState extends ToolState {
  optionsChanged?(): void;
}

/** In screen pixels, for a mouse and for a finger. */
interface Reach {
  readonly mouse: number;
  readonly touch: number;
}

/** A press that strays no further is a click. */
export const SLOP: Reach = { mouse: 4, touch: 12 };
/** How near a click must be to a point that is already placed. */
export const AIM: Reach = { mouse: 9, touch: 20 };

const DOUBLE_CLICK_MS = 400;

export function isAt(editor: EditorModel, input: PointerInput, point: Vec, reach: Reach): boolean {
  const gap = distance(input.screen, toScreen(editor.state.camera, point));
  return gap <= (input.touch ? reach.touch : reach.mouse);
}

/** A drawing tool's first state, which waits for a press. */
export function awaitingPoint(
  editor: EditorModel,
  hint: string,
  start: (snapped: Vec, input: PointerInput) => ToolState,
): ToolState {
  return {
    cursor: "crosshair",
    hint,
    // For its guides, which show where a click would land.
    move: (input) => void snap(editor, input),
    down: (input) => editor.enter(start(snap(editor, input), input)),
  };
}

/** After a click has finished a shape, keeps the rest of a double-click from editing it. */
export function ignoreSecondClick(editor: EditorModel, last: PointerInput): void {
  const next = editor.state.toolState;
  const until = performance.now() + DOUBLE_CLICK_MS;
  const isSecond = (input: PointerInput): boolean =>
    performance.now() < until && isAt(editor, input, last.point, AIM);
  const handOver =
    (type: "down" | "move") =>
    (input: PointerInput): void => {
      if (isSecond(input)) return;
      editor.enter(next);
      next[type]?.(input);
    };
  editor.enter({ ...next, down: handOver("down"), move: handOver("move"), doubleClick: undefined });
}

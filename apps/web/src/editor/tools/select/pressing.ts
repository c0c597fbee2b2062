import { distance } from "../../model/box.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import type { PointerInput, ToolState } from "../tool-state.ts";

const DRAG_PIXELS = 3;

/** The button is down, and it is not yet known whether for a click or a drag. */
export function pressing(
  editor: EditorModel,
  start: PointerInput,
  drag: () => ToolState,
  click?: () => void,
): ToolState {
  return {
    cursor: "default",
    move(input) {
      if (distance(input.screen, start.screen) < DRAG_PIXELS) return;
      const state = drag();
      editor.enter(state);
      state.move?.(input);
    },
    up() {
      click?.();
      editor.rest();
    },
    cancel: () => editor.rest(),
  };
}

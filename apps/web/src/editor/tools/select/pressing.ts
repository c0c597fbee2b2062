import { distance } from "../../model/box.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { drawSelectionBox } from "../../selection/handles.ts";
import type { PointerInput, ToolState } from "../tool-state.ts";

const DRAG_PIXELS = { mouse: 3, touch: 8 };

/** The button is down, and it is not yet known whether for a click or a drag. */
export function pressing(
  editor: EditorModel,
  start: PointerInput,
  drag: () => ToolState,
  click?: () => void,
): ToolState {
  return {
    cursor: editor.state.toolState.cursor,
    move(input) {
      if (distance(input.screen, start.screen) < DRAG_PIXELS[start.touch ? "touch" : "mouse"]) return;
      const state = drag();
      editor.enter(state);
      state.move?.(input);
    },
    up() {
      click?.();
      editor.rest();
      if (!start.touch) editor.state.toolState.move?.(start);
    },
    draw: (scene) => drawSelectionBox(scene, editor),
    cancel: () => editor.rest(),
  };
}

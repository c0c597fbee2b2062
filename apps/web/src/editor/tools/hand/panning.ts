import { panBy } from "../../model/camera.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import type { PointerInput, ToolState } from "../tool-state.ts";

/** Returns to the state that it interrupted, so one can pan in the middle of drawing. */
export function panning(editor: EditorModel, start: PointerInput): ToolState {
  const interrupted = editor.state.toolState;
  const resume = (): void => editor.enter(interrupted);
  let last = start.screen;
  return {
    cursor: "grabbing",
    hint: interrupted.hint,
    move({ screen }) {
      editor.set({ camera: panBy(editor.state.camera, [screen[0] - last[0], screen[1] - last[1]]) });
      last = screen;
    },
    up: resume,
    cancel: resume,
    finish: interrupted.finish,
  };
}

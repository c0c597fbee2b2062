import { panBy } from "../../model/camera.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import type { PointerInput, ToolState } from "../tool-state.ts";

export function panning(editor: EditorModel, start: PointerInput): ToolState {
  let last = start.screen;
  return {
    cursor: "grabbing",
    move({ screen }) {
      editor.set({ camera: panBy(editor.state.camera, [screen[0] - last[0], screen[1] - last[1]]) });
      last = screen;
    },
    up: () => editor.rest(),
    cancel: () => editor.rest(),
  };
}

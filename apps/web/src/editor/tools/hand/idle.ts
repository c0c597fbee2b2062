import type { EditorModel } from "../../model/editor-model.ts";
import type { ToolState } from "../tool-state.ts";
import { panning } from "./panning.ts";

export function handIdle(editor: EditorModel): ToolState {
  return { cursor: "grab", down: (input) => editor.enter(panning(editor, input)) };
}

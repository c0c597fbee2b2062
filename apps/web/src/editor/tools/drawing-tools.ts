import type { EditorModel } from "../model/editor-model.ts";
import { penIdle } from "./pen/idle.ts";
import type { ToolState } from "./tool-state.ts";

/** A kind of curve names the pen that draws it. */
export const DRAWING_TOOLS = {
  "ah-spline": (editor: EditorModel): ToolState => penIdle(editor, "ah-spline"),
  "ah-bezier": (editor: EditorModel): ToolState => penIdle(editor, "ah-bezier"),
  "hyperbolic-bezier": (editor: EditorModel): ToolState => penIdle(editor, "hyperbolic-bezier"),
  "quasi-bezier": (editor: EditorModel): ToolState => penIdle(editor, "quasi-bezier"),
};

import type { EditorModel } from "../model/editor-model.ts";
import { handIdle } from "./hand/idle.ts";
import { penIdle } from "./pen/idle.ts";
import { selectIdle } from "./select/idle.ts";
import type { ToolState } from "./tool-state.ts";

/** Each tool's first state. A kind of curve names the pen that draws it. */
const TOOLS = {
  select: selectIdle,
  hand: handIdle,
  "ah-spline": (editor: EditorModel): ToolState => penIdle(editor, "ah-spline"),
  "ah-bezier": (editor: EditorModel): ToolState => penIdle(editor, "ah-bezier"),
  "hyperbolic-bezier": (editor: EditorModel): ToolState => penIdle(editor, "hyperbolic-bezier"),
  "quasi-bezier": (editor: EditorModel): ToolState => penIdle(editor, "quasi-bezier"),
};

export type ToolId = keyof typeof TOOLS;

export function startOf(tool: ToolId, editor: EditorModel): ToolState {
  return TOOLS[tool](editor);
}

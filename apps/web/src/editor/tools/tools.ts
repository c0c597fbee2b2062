import type { CurveKind } from "@tautline/geometry";
import type { EditorModel } from "../model/editor-model.ts";
import { handIdle } from "./hand/idle.ts";
import { penIdle } from "./pen/idle.ts";
import { selectIdle } from "./select/idle.ts";
import type { ToolState } from "./tool-state.ts";

/** A kind of curve names the pen that draws it. */
export type ToolId = "select" | "hand" | CurveKind;

export function startOf(tool: ToolId, editor: EditorModel): ToolState {
  if (tool === "select") return selectIdle(editor);
  if (tool === "hand") return handIdle(editor);
  return penIdle(editor, tool);
}

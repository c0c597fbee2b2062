import { COMMENT_TOOLS } from "../../comments/comment-tools.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { OPERATION_TOOLS } from "../operations/operation-tools.ts";
import { PARAMETER_TOOLS } from "../parameters/parameter-tools.ts";
import { DRAWING_TOOLS } from "./drawing-tools.ts";
import { handIdle } from "./hand/idle.ts";
import { selectIdle } from "./select/idle.ts";
import type { ToolState } from "./tool-state.ts";

/** Each tool's first state. */
const TOOLS = {
  select: selectIdle,
  hand: handIdle,
  ...DRAWING_TOOLS,
  ...PARAMETER_TOOLS,
  ...OPERATION_TOOLS,
  ...COMMENT_TOOLS,
};

export type ToolId = keyof typeof TOOLS;

export function startOf(tool: ToolId, editor: EditorModel): ToolState {
  return TOOLS[tool](editor);
}

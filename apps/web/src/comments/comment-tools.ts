import type { EditorModel } from "../editor/model/editor-model.ts";
import { pickShape } from "../editor/model/picking.ts";
import type { ToolState } from "../editor/tools/tool-state.ts";
import { beginThread } from "./comment-state.ts";
import { pinAt } from "./pins.ts";

function commentIdle(editor: EditorModel): ToolState {
  const idle: ToolState = {
    cursor: "crosshair",
    hint: "Click a shape or a place to comment on it",
    move: ({ point, touch }) => editor.set({ hoveredShape: pickShape(editor, point, touch)?.id }),
    down: () => editor.enter({ ...idle, ...pressing }),
  };
  const pressing: Pick<ToolState, "up" | "cancel"> = {
    up({ point, touch }) {
      editor.rest();
      beginThread(editor, pinAt(editor, point, touch));
    },
    cancel: () => editor.rest(),
  };
  return idle;
}

export const COMMENT_TOOLS = { comment: commentIdle };

import type { CurveKind } from "@tautline/geometry";
import { KINDS } from "../../curves/kinds.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import type { ToolState } from "../tool-state.ts";
import { drawing } from "./drawing.ts";

export function penIdle(editor: EditorModel, kind: CurveKind): ToolState {
  return {
    cursor: "crosshair",
    hint: `${KINDS[kind].label}: click to place the first control point`,
    down: ({ point }) => editor.enter(drawing(editor, kind, point)),
  };
}

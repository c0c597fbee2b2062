import { boxAround } from "../../model/box.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { shapesIn } from "../../model/picking.ts";
import type { PointerInput, ToolState } from "../tool-state.ts";

export function marquee(editor: EditorModel, start: PointerInput): ToolState {
  const before = editor.state.selection;
  return {
    cursor: "default",
    move({ point }) {
      const box = boxAround([start.point, point]);
      editor.set({ marquee: box });
      editor.select([...new Set([...before, ...shapesIn(editor, box).map(({ id }) => id)])]);
    },
    up: () => editor.rest(),
    cancel() {
      editor.select(before);
      editor.rest();
    },
  };
}

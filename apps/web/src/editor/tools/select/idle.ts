import type { EditorModel } from "../../model/editor-model.ts";
import { pickPoint, pickShape } from "../../model/picking.ts";
import { editByDoubleClick } from "../../operations/double-click.ts";
import type { ToolState } from "../tool-state.ts";
import { draggingPoint, draggingShapes } from "./dragging.ts";
import { marquee } from "./marquee.ts";
import { pressing } from "./pressing.ts";

export function selectIdle(editor: EditorModel): ToolState {
  return {
    cursor: "default",
    move({ point }) {
      const hoveredPoint = pickPoint(editor, point);
      editor.set({ hoveredPoint, hoveredShape: hoveredPoint ? undefined : pickShape(editor, point)?.id });
    },
    doubleClick: (input) => editByDoubleClick(editor, input),
    down(input) {
      const { selection } = editor.state;
      const point = pickPoint(editor, input.point);
      const shape = pickShape(editor, input.point);
      if (point) {
        editor.select([point.shapeId], [point]);
        editor.enter(pressing(editor, input, () => draggingPoint(editor, input, point)));
      } else if (shape) {
        const wasSelected = selection.includes(shape.id);
        const others = input.shift ? selection.filter((id) => id !== shape.id) : [];
        editor.select(wasSelected ? selection : [...others, shape.id]);
        // Narrowing the selection waits for the release, so that a drag still moves all of it.
        const click = (): void => editor.select(wasSelected && input.shift ? others : [...others, shape.id]);
        editor.enter(pressing(editor, input, () => draggingShapes(editor, input), click));
      } else {
        if (!input.shift) editor.select([]);
        editor.enter(pressing(editor, input, () => marquee(editor, input)));
      }
    },
  };
}

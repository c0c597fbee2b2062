import { type Draft, movePoints, transformShapes } from "@tautline/document";
import type { Point } from "@tautline/geometry";
import type { Vec } from "../../model/box.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import type { PickedPoint } from "../../model/picking.ts";
import type { PointerInput, ToolState } from "../tool-state.ts";

interface Drag {
  /** False once a teammate has deleted or replaced what is being dragged. */
  exists(): boolean;
  edit(draft: Draft, offset: Vec): void;
}

function dragging(editor: EditorModel, start: PointerInput, { exists, edit }: Drag): ToolState {
  return {
    cursor: editor.state.readOnly ? "not-allowed" : "move",
    move({ point, shift }) {
      const offset: Vec = [point[0] - start.point[0], point[1] - start.point[1]];
      if (shift) offset[Math.abs(offset[0]) < Math.abs(offset[1]) ? 0 : 1] = 0;
      if (exists()) editor.preview((draft) => edit(draft, offset));
      else editor.rest();
    },
    up: () => editor.commit(),
    finish: () => editor.commit(),
    cancel: () => editor.rest(),
    designChanged() {
      if (!exists()) editor.rest();
    },
  };
}

export function draggingPoint(editor: EditorModel, start: PointerInput, point: PickedPoint): ToolState {
  const [x, y, ...depth] = point.position;
  return dragging(editor, start, {
    exists: () =>
      (editor.design.shape(point.shapeId)?.curves ?? []).some(
        ({ id, pointIds }) => id === point.curveId && pointIds.includes(point.pointId),
      ),
    edit: (draft, [dx, dy]) =>
      movePoints(draft, point, { [point.pointId]: [x + dx, y + dy, ...depth] as Point }),
  });
}

export function draggingShapes(editor: EditorModel, start: PointerInput): ToolState {
  const movable = (): string[] =>
    editor.selectedShapes.filter(({ unreadable }) => !unreadable).map(({ id }) => id);
  return dragging(editor, start, {
    exists: () => movable().length > 0,
    edit: (draft, [dx, dy]) => transformShapes(draft, movable(), [1, 0, 0, 1, dx, dy]),
  });
}

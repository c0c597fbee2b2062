import { type Box, boxAround } from "../../model/box.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { type PickedPoint, pointsOf, shapesIn } from "../../model/picking.ts";
import { isAmong } from "../../selection/membership.ts";
import { shapesWithPoints } from "../../selection/subject.ts";
import type { PointerInput, ToolState } from "../tool-state.ts";

function encloses({ minX, minY, maxX, maxY }: Box, { position: [x, y] }: PickedPoint): boolean {
  return minX <= x && x <= maxX && minY <= y && y <= maxY;
}

/** Takes control points if it encloses any of the shapes that were selected, and otherwise shapes. */
export function marquee(editor: EditorModel, start: PointerInput): ToolState {
  const { selection, selectedPoints } = editor.state;
  const withPoints = shapesWithPoints(editor).map(({ id }) => id);
  // Read anew each time, since a teammate may delete some meanwhile.
  const shapesBefore = (): string[] => selection.filter((id) => editor.design.shape(id));
  const points = (): PickedPoint[] =>
    withPoints.flatMap((id) => editor.design.shape(id) ?? []).flatMap(pointsOf);
  const pointsBefore = (): PickedPoint[] => points().filter((point) => isAmong(selectedPoints, point));
  return {
    cursor: "default",
    move({ point }) {
      const box = boxAround([start.point, point]);
      const enclosed = points().filter((one) => encloses(box, one));
      const kept = start.shift ? pointsBefore() : [];
      editor.set({ marquee: box });
      if (enclosed.length > 0 || kept.length > 0) {
        editor.select(shapesBefore(), [...kept, ...enclosed.filter((one) => !isAmong(kept, one))]);
      } else {
        const met = shapesIn(editor, box).map(({ id }) => id);
        editor.select([...new Set([...(start.shift ? shapesBefore() : []), ...met])]);
      }
    },
    up: () => editor.rest(),
    cancel() {
      editor.select(shapesBefore(), pointsBefore());
      editor.rest();
    },
  };
}

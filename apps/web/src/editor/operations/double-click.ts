import type { EditorModel } from "../model/editor-model.ts";
import { pickCurve, pickPoint } from "../model/picking.ts";
import { toggleCorners } from "../points/point-edits.ts";
import type { PointerInput } from "../tools/tool-state.ts";
import { insertKnotAt } from "./insert-knot.ts";
import { attempt } from "./rewrite.ts";

/** The select tool's double-click. */
export function editByDoubleClick(editor: EditorModel, input: PointerInput): void {
  attempt(editor, () => {
    const point = pickPoint(editor, input.point, input.touch);
    const picked = point ? undefined : pickCurve(editor, input.point, input.touch);
    if (point) toggleCorners(editor, [point]);
    if (!picked) return;
    editor.select([picked.curve.shapeId]);
    insertKnotAt(editor, picked.curve, picked.u);
  });
}

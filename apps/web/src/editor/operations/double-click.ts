import { inSpace } from "../../space/state.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { pickCurve, pickPoint, pickShape } from "../model/picking.ts";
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
    const shape = point || picked ? undefined : pickShape(editor, input.point, input.touch);
    if (shape?.surface) {
      editor.select([shape.id]);
      inSpace.write(editor, true);
    }
    if (!picked) return;
    editor.select([picked.curve.shapeId]);
    insertKnotAt(editor, picked.curve, picked.u);
  });
}

import type { EditorModel } from "../../editor/model/editor-model.ts";
import { extentOf } from "../extent.ts";
import { diagonalOf, middleOf } from "../orbit.ts";
import { fitInSpace } from "../view-state.ts";
import type { Stage } from "./stage.ts";

/** In CSS pixels. */
const SMALLEST_SEEN = 40;

/** Fits a shape that one has just added, pasted or imported, if it came where it cannot well be seen. */
export function keepInSight(editor: EditorModel, stage: Stage, signal: AbortSignal): void {
  const added = new Set<string>();
  const unsubscribe = editor.design.subscribe((changes) => {
    for (const { id, before } of changes) if (!before) added.add(id);
  });
  signal.addEventListener("abort", unsubscribe);

  stage.beforeFrame(() => {
    if (added.size === 0) return;
    const shapes = editor.selectedShapes.filter(({ id }) => added.has(id));
    added.clear();
    const extent = extentOf(shapes);
    if (!extent || editor.state.draft.length > 0) return;
    const { camera, insets } = editor.state;
    const [left, top] = stage.toScreen(middleOf(extent));
    const size = diagonalOf(extent) / stage.pixelSize(middleOf(extent));
    const across = left > insets.left && left < camera.width - insets.right;
    const down = top > insets.top && top < camera.height - insets.bottom;
    if (!across || !down || size < SMALLEST_SEEN || size > 2 * camera.height) fitInSpace(editor, shapes);
  });
}

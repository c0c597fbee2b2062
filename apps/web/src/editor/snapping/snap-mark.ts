import { type Scene, stroke, trace } from "../canvas/scene.ts";
import type { Vec } from "../model/box.ts";
import { toScreen } from "../model/camera.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { defineSlice } from "../model/slice.ts";
import type { ToolState } from "../tools/tool-state.ts";

export interface SnapMark {
  readonly to: "point" | "grid" | "angle";
  readonly at: Vec;
  /** Where an angle is measured from. */
  readonly from?: Vec;
}

/** A mark belongs to the tool state that snapped, so it goes when that gesture ends, however it ends. */
const lastSnap = defineSlice<{ mark: SnapMark; owner: ToolState } | undefined>(undefined);

export function showSnap(editor: EditorModel, mark: SnapMark | undefined): void {
  if (!mark && !lastSnap.read(editor.state)) return;
  lastSnap.write(editor, mark && { mark, owner: editor.state.toolState });
}

export function shownSnap({ state }: EditorModel): SnapMark | undefined {
  const last = lastSnap.read(state);
  return last?.owner === state.toolState ? last.mark : undefined;
}

export function drawSnapMark(scene: Scene, editor: EditorModel): void {
  const mark = shownSnap(editor);
  if (!mark) return;
  const { context, camera, palette } = scene;
  const [left, top] = toScreen(camera, mark.at);
  context.beginPath();
  if (mark.from) trace(scene, [mark.from, mark.at]);
  if (mark.to === "point") context.arc(left, top, 9, 0, 2 * Math.PI);
  if (mark.to === "grid") {
    context.moveTo(left - 11, top);
    context.lineTo(left + 11, top);
    context.moveTo(left, top - 11);
    context.lineTo(left, top + 11);
  }
  stroke(scene, palette["guide-pink"], mark.to === "point" ? 1.5 : 1);
}

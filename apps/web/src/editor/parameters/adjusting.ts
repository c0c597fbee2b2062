import { type CurveRef, type Draft, EditError } from "@tautline/document";
import { type Curve, GeometryError } from "@tautline/geometry";
import type { EditorModel } from "../model/editor-model.ts";
import type { ToolState } from "../tools/tool-state.ts";

/** The curve as it is shown, unless it has been deleted, replaced, locked or hidden. */
export function editableCurve({ design, state }: EditorModel, ref: CurveRef): Curve | undefined {
  const shape = design.shape(ref.shapeId);
  if (!shape || shape.locked || shape.hidden || state.readOnly) return undefined;
  return shape.curves.find(({ id }) => id === ref.curveId)?.curve;
}

/** If the geometry or the document refuses, drops the gesture and says why. */
export function attempt(editor: EditorModel, action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof GeometryError || error instanceof EditError)) throw error;
    editor.rest();
    editor.notify(error.message);
  }
}

const adjustments = new WeakSet<ToolState>();

export function isAdjusting({ state }: EditorModel): boolean {
  return adjustments.has(state.toolState);
}

export function adjust(
  editor: EditorModel,
  curves: readonly CurveRef[],
  change: (draft: Draft) => void,
): void {
  adjustWhile(editor, () => curves.every((ref) => editableCurve(editor, ref)), change);
}

/** Shows a frame of a slider's drag, which is a gesture like any on the canvas. */
export function adjustWhile(
  editor: EditorModel,
  possible: () => boolean,
  change: (draft: Draft) => void,
): void {
  if (!isAdjusting(editor)) {
    editor.state.toolState.finish?.();
    const adjusting: ToolState = {
      cursor: "default",
      finish: () => editor.commit(),
      cancel: () => editor.rest(),
      designChanged() {
        if (!possible()) editor.rest();
      },
    };
    adjustments.add(adjusting);
    editor.enter(adjusting);
  }
  attempt(editor, () => editor.preview(change));
}

/** A slider's `onCommit` and `onCancel`. */
export function adjustmentEnds(editor: EditorModel): Record<"onCommit" | "onCancel", () => void> {
  return {
    onCommit: () => isAdjusting(editor) && editor.commit(),
    onCancel: () => isAdjusting(editor) && editor.rest(),
  };
}

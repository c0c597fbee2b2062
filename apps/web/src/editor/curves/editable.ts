import type { EditorModel, SelectedCurve } from "../model/editor-model.ts";

/** The one selected curve, if this person may change it. */
export function editableCurve(editor: EditorModel): SelectedCurve | undefined {
  const shape = editor.onlyShape;
  return editor.state.readOnly || shape?.locked || shape?.hidden ? undefined : editor.activeCurve;
}

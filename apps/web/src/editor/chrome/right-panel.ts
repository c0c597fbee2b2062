import type { EditorModel } from "../model/editor-model.ts";
import { defineSlice, type Slice } from "../model/slice.ts";

export type RightPanel = "inspector" | "history" | "comments";

/** These take turns on the right side. */
export const rightPanel: Slice<RightPanel> = defineSlice<RightPanel>("inspector");

export function toggleRightPanel(editor: EditorModel, panel: RightPanel): void {
  const shown = editor.state.preferences.panels && rightPanel.read(editor.state) === panel;
  rightPanel.write(editor, shown ? "inspector" : panel);
  editor.prefer({ panels: true });
}

import type { EditorModel, EditorState } from "./editor-model.ts";

/** A feature's own part of the editor's state. A change to it redraws the canvas and the panels. */
export interface Slice<Value> {
  read(state: EditorState): Value;
  write(editor: EditorModel, value: Value): void;
}

export function defineSlice<Value>(initial: Value): Slice<Value> {
  const key = Symbol();
  return {
    read: ({ slices }) => (key in slices ? (slices[key] as Value) : initial),
    write: (editor, value) => editor.set({ slices: { ...editor.state.slices, [key]: value } }),
  };
}

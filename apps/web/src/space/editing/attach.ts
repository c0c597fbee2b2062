import type { EditorModel } from "../../editor/model/editor-model.ts";

export function attachEditing(_stage: unknown, _editor: EditorModel, _signal: AbortSignal): void {}

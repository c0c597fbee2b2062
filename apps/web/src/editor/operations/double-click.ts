import type { EditorModel } from "../model/editor-model.ts";
import type { PointerInput } from "../tools/tool-state.ts";

/** The select tool's double-click. */
export function editByDoubleClick(_editor: EditorModel, _input: PointerInput): void {}

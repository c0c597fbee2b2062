import type { Scene } from "../canvas/scene.ts";
import type { EditorModel } from "../model/editor-model.ts";

export function drawMathematics(_scene: Scene, _editor: EditorModel): void {}

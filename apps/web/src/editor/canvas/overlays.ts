import { drawMathematics } from "../mathematics/mathematics-overlay.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { drawOperations } from "../operations/operation-overlay.ts";
import { drawParameters } from "../parameters/parameter-overlay.ts";
import { drawSelection } from "../selection/selection-overlay.ts";
import type { Scene } from "./scene.ts";

function drawGesture(scene: Scene, { state }: EditorModel): void {
  state.toolState.draw?.(scene);
}

/** What stands over the design, from bottom to top. Each is drawn on every frame, so it keeps what it computes. */
export const OVERLAYS: readonly ((scene: Scene, editor: EditorModel) => void)[] = [
  drawMathematics,
  drawParameters,
  drawOperations,
  drawSelection,
  drawGesture,
];

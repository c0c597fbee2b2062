import type { Scene } from "../canvas/scene.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { drawGhosts } from "./ghosts.ts";
import { drawChosenIntervals } from "./tension/chosen-intervals.ts";

export function drawParameters(scene: Scene, editor: EditorModel): void {
  drawChosenIntervals(scene, editor);
  drawGhosts(scene, editor);
}

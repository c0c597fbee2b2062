import type { Scene } from "../canvas/scene.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { drawCombs } from "./comb-overlay.ts";
import { drawConstruction } from "./construction-overlay.ts";
import { curvesInView } from "./in-view.ts";
import { drawHull, drawInflections, drawKnots, drawSpotlight } from "./landmark-overlays.ts";
import { cutting, spotlight } from "./mathematics-state.ts";
import { drawPaths } from "./paths-overlay.ts";

export function drawMathematics(scene: Scene, editor: EditorModel): void {
  const { state } = editor;
  const { convexHull, curvatureComb, combScale, paths, construction, knots, inflections } = state.preferences;
  const wanted = convexHull || curvatureComb || paths || construction || knots || inflections;
  const shown = wanted ? curvesInView(editor) : [];
  if (convexHull) for (const one of shown) drawHull(scene, one);
  if (curvatureComb) drawCombs(scene, shown, combScale);
  if (paths) drawPaths(scene, shown, () => editor.redraw());
  if (knots) for (const one of shown) drawKnots(scene, one);
  if (inflections) for (const one of shown) drawInflections(scene, one);
  if (construction)
    for (const one of shown) drawConstruction(scene, one, cutting.read(state), one === shown[0]);
  const places = spotlight.read(state);
  if (places) drawSpotlight(scene, places);
}

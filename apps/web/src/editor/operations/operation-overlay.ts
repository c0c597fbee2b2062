import type { Scene } from "../canvas/scene.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { chosenKnot } from "./knot-edits.ts";
import { drawMarker } from "./markers.ts";
import { distinctKnots } from "./spline/knots.ts";

/** Marks the knot that the inspector is editing. */
export function drawOperations(scene: Scene, editor: EditorModel): void {
  const chosen = chosenKnot.read(editor.state);
  const active = chosen && editor.activeCurve;
  if (!active || active.shapeId !== chosen.shapeId || active.curve.spec.kind !== "ah-spline") return;
  const knots = distinctKnots(active.curve.spec);
  const knot = knots[Math.min(chosen.index, knots.length - 2)];
  if (knot && knots.length > 2) drawMarker(scene, active.curve.point(knot.value));
}

import { EditError } from "@tautline/document";
import { type Curve, insertKnot, toSpline } from "@tautline/geometry";
import type { EditorModel, SelectedCurve } from "../model/editor-model.ts";
import { applyRewrites } from "./rewrite.ts";

/** The curve as a spline that can take knots. */
export function knottable(curve: Curve): Curve {
  const spline = toSpline(curve);
  if (spline) return spline;
  throw new EditError(
    "A hyperbolic Bézier curve of more than three points takes no knots. Elevate or split it, or change its kind to Spline.",
  );
}

/** Keeps the shape, and selects the control point that has the most say at the new knot. */
export function insertKnotAt(editor: EditorModel, target: SelectedCurve, u: number): void {
  const curve = insertKnot(knottable(target.curve), u);
  const shares = [...curve.basis(u)];
  applyRewrites(editor, [{ target, spec: curve.spec, select: [shares.indexOf(Math.max(...shares))] }]);
  if (target.curve.spec.kind !== "ah-spline") editor.notify("The curve is now a spline, of the same shape.");
}

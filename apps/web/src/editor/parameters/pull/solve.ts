import { type CurveRef, type Draft, setAlpha, setMatrix } from "@tautline/document";
import { type Curve, type CurveSpec, type PassThrough, passThrough } from "@tautline/geometry";
import type { Vec } from "../../model/box.ts";

/** Above these degrees a search of the whole range is too slow for a frame, and for a typed target. */
const GREATEST_SEARCHED = { drag: 6, typed: 10 };

/** Which alphas a pull moves: all, or those of the stretch around a parameter. */
export type Grip = { readonly scope: "whole" } | { readonly scope: "local"; readonly around: number };

export function gripOn(spec: CurveSpec, u: number, local: boolean): Grip {
  return local && spec.kind === "ah-spline" ? { scope: "local", around: u } : { scope: "whole" };
}

function isCostly(spec: CurveSpec, greatest: number): boolean {
  if (spec.kind === "hyperbolic-bezier") return false;
  return (
    ("degree" in spec ? spec.degree : ("matrix" in spec ? spec.matrix : spec.points).length - 1) > greatest
  );
}

/** One frame of a drag. */
export function solveFrame(start: Curve, last: PassThrough, target: Vec, grip: Grip): PassThrough {
  const follow = isCostly(start.spec, GREATEST_SEARCHED.drag);
  // One alpha has no memory. Several parameters go from where they began, so that dragging back restores them.
  const single = grip.scope === "whole" && !("matrix" in start.spec) && !Array.isArray(start.spec.alpha);
  const from = single || (follow && !("matrix" in start.spec)) ? last.curve : start;
  return passThrough(from, target, { ...grip, near: last.u, follow });
}

export function solveTyped(curve: Curve, target: Vec, grip: Grip, near: number): PassThrough {
  const follow = curve.spec.kind === "ah-spline" && isCostly(curve.spec, GREATEST_SEARCHED.typed);
  return passThrough(curve, target, { ...grip, near, follow });
}

/** Writes shape parameters only, so a teammate's move of a control point survives. */
export function writePull(draft: Draft, ref: CurveRef, start: Curve, { curve }: PassThrough): void {
  if (curve === start) return;
  const { spec } = curve;
  if ("matrix" in spec) setMatrix(draft, ref, spec.matrix);
  else setAlpha(draft, ref, spec.alpha ?? 0);
}

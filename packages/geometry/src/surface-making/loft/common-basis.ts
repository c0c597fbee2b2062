import { createCurve } from "../../curve/create.ts";
import type { Curve } from "../../curve/curve.ts";
import { toNurbs } from "../../fit/to-nurbs.ts";
import { elevate } from "../../operations/elevate.ts";
import { refine } from "../../operations/knots.ts";
import { subcurve } from "../../operations/split.ts";
import { toSpline } from "../../operations/to-spline.ts";
import type { AhSplineSpec } from "../../spec/types.ts";
import { isClosed, knotsOfSpline, SAME_KNOT, withSeamAt } from "./seam.ts";

/**
 * The curves on one basis, though each with its own weights. They keep their kind if they share it already, and
 * their alphas if those agree. Otherwise they become NURBS, which is exact for conics too.
 */
export function onCommonBasis(curves: readonly Curve[], tolerance: number): readonly Curve[] {
  if (new Set(curves.map(basisKey)).size === 1) return curves;
  const splines = curves.flatMap((curve) => toSpline(curve) ?? []);
  if (splines.length === curves.length) {
    const merged = onCommonKnots(splines);
    if (merged.every((curve) => sameAlphas(curve, merged[0]))) return merged;
  }
  return onCommonKnots(curves.map((curve) => toNurbs(curve, tolerance)));
}

function basisKey(curve: Curve): string {
  const { spec } = curve;
  const shape = spec.kind === "quasi-bezier" ? spec.matrix : (spec.alpha ?? 0);
  const spline = spec.kind === "ah-spline" && [spec.degree, knotsOfSpline(curve)];
  return JSON.stringify([spec.kind, spec.points.length, shape, spline]);
}

function splineSpec(curve: Curve): AhSplineSpec {
  return curve.spec as AhSplineSpec;
}

function onCommonKnots(splines: readonly Curve[]): Curve[] {
  const degree = Math.max(...splines.map((curve) => splineSpec(curve).degree));
  const length = splines[0].domain[1] - splines[0].domain[0];
  const known = [0, length];
  const stretched = splines.map((curve) => stretchedTo(tidyEnds(raisedTo(curve, degree)), length, known));
  const counts = stretched.map(multiplicities);
  const wanted = new Map<number, number>();
  for (const [knot, count] of counts.flatMap((each) => [...each])) {
    wanted.set(knot, Math.max(count, wanted.get(knot) ?? 0));
  }
  return stretched.map((curve, i) => {
    const missing = [...wanted].flatMap(([knot, count]) =>
      new Array<number>(count - (counts[i].get(knot) ?? 0)).fill(knot),
    );
    if (missing.length === 0) return curve;
    return isClosed(curve) ? tidyEnds(refine(curve, missing)) : refine(curve, missing);
  });
}

function raisedTo(curve: Curve, degree: number): Curve {
  return splineSpec(curve).degree < degree ? raisedTo(elevate(curve), degree) : curve;
}

/** One curve can be written with its ends in several ways, and knots can be compared only in one. */
function tidyEnds(curve: Curve): Curve {
  return isClosed(curve) ? withSeamAt(curve, curve.domain[0]) : subcurve(curve, ...curve.domain);
}

/** The spline on 0 to `length`. A knot that rounds near a `known` one becomes it, and any other joins them. */
function stretchedTo(curve: Curve, length: number, known: number[]): Curve {
  const [start, end] = curve.domain;
  const factor = length / (end - start);
  const knots = knotsOfSpline(curve).map((knot) => {
    const moved = (knot - start) * factor;
    const same = known.find((other) => Math.abs(other - moved) <= SAME_KNOT * length);
    if (same === undefined) known.push(moved);
    return same ?? moved;
  });
  const { alpha = 0, ...spec } = splineSpec(curve);
  if (spec.degree === 1) return createCurve({ ...spec, knots });
  const scaled = Array.isArray(alpha) ? alpha.map((each) => each / factor) : alpha / factor;
  return createCurve({ ...spec, knots, alpha: scaled });
}

function multiplicities(curve: Curve): Map<number, number> {
  const counts = new Map<number, number>();
  for (const knot of knotsOfSpline(curve)) counts.set(knot, (counts.get(knot) ?? 0) + 1);
  return counts;
}

function sameAlphas(a: Curve, b: Curve): boolean {
  const knots = knotsOfSpline(a);
  return knots.slice(1).every((knot, i) => {
    const [first, second] = [a, b]
      .map(splineSpec)
      .map(({ alpha = 0 }) => (Array.isArray(alpha) ? alpha[i] : alpha));
    return knot === knots[i] || Math.abs(first - second) <= 1e-13 * Math.abs(first);
  });
}

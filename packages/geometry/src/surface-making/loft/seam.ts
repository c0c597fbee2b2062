import { createCurve } from "../../curve/create.ts";
import type { Curve } from "../../curve/curve.ts";
import { knotsOf } from "../../kinds/ah-spline/knots.ts";
import { insertKnot } from "../../operations/knots.ts";
import type { AhSplineSpec } from "../../spec/types.ts";

/** Knots nearer than this share of the domain are one knot, told apart only by rounding. */
export const SAME_KNOT = 1e-12;

export function isClosed({ spec }: Curve): boolean {
  return spec.kind === "ah-spline" && spec.closed === true;
}

export function knotsOfSpline({ spec }: Curve): readonly number[] {
  return knotsOf(spec as AhSplineSpec, spec.points.length);
}

/** The same closed spline, starting at `u` with the parameter 0. Every copy of that knot stands at the start. */
export function withSeamAt(curve: Curve, u: number): Curve {
  const [start, end] = curve.domain;
  const period = end - start;
  const knot = knotsOfSpline(curve).find((each) => Math.abs(each - u) <= SAME_KNOT * period);
  const cut = knot === undefined ? insertKnot(curve, u) : curve;
  const knots = knotsOfSpline(cut);
  const seam = knot === start ? end : (knot ?? u);
  const first = knots.indexOf(seam);
  const turned = <Item>(items: readonly Item[]): Item[] => [...items.slice(first), ...items.slice(0, first)];
  const { points, weights, alpha, ...rest } = cut.spec as AhSplineSpec;
  const moved = turned(knots.slice(0, -1).map((k, i) => (i < first ? k - start + (end - seam) : k - seam)));
  return createCurve({
    ...rest,
    points: turned(points),
    ...(rest.knots && { knots: [...moved, period] }),
    ...(weights && { weights: turned(weights) }),
    ...(alpha !== undefined && { alpha: Array.isArray(alpha) ? turned(alpha) : alpha }),
  });
}

import type { AhSplineSpec, BasisSpec } from "../../spec/types.ts";

/** The spec's knots, or else whole numbers: clamped on an open spline, one period on a closed one. */
export function knotsOf(spec: BasisSpec<AhSplineSpec>, count: number): readonly number[] {
  if (spec.knots) return spec.knots;
  const repeats = spec.closed ? 0 : spec.degree;
  const last = count - repeats;
  const knots: number[] = [];
  for (let i = -repeats; i <= last + repeats; i++) knots.push(Math.min(Math.max(i, 0), last));
  return knots;
}

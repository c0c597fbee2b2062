import type { Basis } from "../../basis/basis.ts";
import { signedAlphaRange } from "../../spec/alpha.ts";
import type { AhSplineSpec, BasisSpec } from "../../spec/types.ts";
import type { Kind } from "../kind.ts";
import { SplineBasis } from "./basis.ts";
import { splineDerivative } from "./derivative.ts";
import { splineToNurbs } from "./nurbs.ts";
import { elevateSpline, reverseSpline, splineParts } from "./operations.ts";
import { longestInterval, readSpline } from "./read.ts";

type Spec = BasisSpec<AhSplineSpec>;

export const ahSpline: Kind<AhSplineSpec> = {
  fields: ["degree", "alpha", "knots", "closed", "weights"],
  read: readSpline,
  basis: (spec: Spec, count: number): Basis => new SplineBasis(spec, count),
  alphaRange: (spec: Spec): [number, number] => signedAlphaRange(longestInterval(spec)),
  elevate: elevateSpline,
  parts: splineParts,
  reverse: reverseSpline,
  derivative: splineDerivative,
  toSpline: (net) => net,
  toNurbs: splineToNurbs,
};

import { type Basis, singleSpanBasis } from "../../basis/basis.ts";
import { checkAlpha, signedAlphaRange } from "../../spec/alpha.ts";
import { checkBezierCount, type Fields, readNumber, readWeights } from "../../spec/fields.ts";
import type { AhBezierSpec, BasisSpec } from "../../spec/types.ts";
import { splineToNurbs } from "../ah-spline/nurbs.ts";
import { bezierSpan } from "../ah-spline/span.ts";
import { type Kind, reverseRows } from "../kind.ts";
import { bezierDerivative, bezierParts, bezierToSpline, elevateBezier } from "./operations.ts";

type Spec = BasisSpec<AhBezierSpec>;

export const ahBezier: Kind<AhBezierSpec> = {
  fields: ["alpha", "weights"],

  read(fields: Fields, count: number): Spec {
    checkBezierCount(count);
    const spec: Spec = { kind: "ah-bezier" };
    if (fields.alpha !== undefined) spec.alpha = checkAlpha(readNumber("alpha", fields.alpha), 1);
    if (fields.weights !== undefined) spec.weights = readWeights(fields.weights, count);
    return spec;
  },

  basis: ({ alpha = 0 }: Spec, count: number): Basis => singleSpanBasis(count, bezierSpan(count - 1, alpha)),

  alphaRange: (): [number, number] => signedAlphaRange(1),

  elevate: elevateBezier,
  parts: bezierParts,
  reverse: reverseRows,
  derivative: bezierDerivative,
  toSpline: bezierToSpline,
  toNurbs: (net) => splineToNurbs(bezierToSpline(net)),
};

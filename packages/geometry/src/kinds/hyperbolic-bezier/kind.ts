import { type Basis, singleSpanBasis } from "../../basis/basis.ts";
import { GeometryError } from "../../error.ts";
import { LIMITS } from "../../limits.ts";
import { checkAlpha } from "../../spec/alpha.ts";
import { checkBezierCount, type Fields, readNumber } from "../../spec/fields.ts";
import type { BasisSpec, HyperbolicBezierSpec } from "../../spec/types.ts";
import { type Kind, reverseRows } from "../kind.ts";
import {
  elevateHyperbolic,
  hyperbolicDerivative,
  hyperbolicParts,
  hyperbolicToNurbs,
  hyperbolicToSpline,
} from "./operations.ts";
import { hyperbolicSpan } from "./span.ts";

type Spec = BasisSpec<HyperbolicBezierSpec>;

export const hyperbolicBezier: Kind<HyperbolicBezierSpec> = {
  fields: ["alpha"],

  read(fields: Fields, count: number): Spec {
    checkBezierCount(count);
    if (count % 2 === 0) {
      throw new GeometryError("points", `must be odd in number (2m + 1) for hyperbolic-bezier, got ${count}`);
    }
    if (fields.alpha === undefined) return { kind: "hyperbolic-bezier" };
    const alpha = readNumber("alpha", fields.alpha);
    if (alpha < 0)
      throw new GeometryError("alpha", `must not be negative for hyperbolic-bezier, got ${alpha}`);
    return { kind: "hyperbolic-bezier", alpha: checkAlpha(alpha, 1) };
  },

  basis: ({ alpha = 0 }: Spec, count: number): Basis =>
    singleSpanBasis(count, hyperbolicSpan(count - 1, alpha)),

  alphaRange: (): [number, number] => [0, LIMITS.alphaLength],

  elevate: elevateHyperbolic,
  parts: hyperbolicParts,
  reverse: reverseRows,
  derivative: hyperbolicDerivative,
  toSpline: hyperbolicToSpline,
  toNurbs: hyperbolicToNurbs,
};

import { type Basis, singleSpanBasis } from "../../basis/basis.ts";
import { checkBezierCount, type Fields } from "../../spec/fields.ts";
import type { BasisSpec, QuasiBezierSpec } from "../../spec/types.ts";
import { bezierDerivative, bezierToSpline } from "../ah-bezier/operations.ts";
import { splineToNurbs } from "../ah-spline/nurbs.ts";
import { type Kind, reverseRows } from "../kind.ts";
import { readMatrix } from "./matrix.ts";
import { elevateQuasi, quasiParts, quasiToBezier } from "./operations.ts";
import { matrixSpan } from "./span.ts";

type Spec = BasisSpec<QuasiBezierSpec>;

export const quasiBezier: Kind<QuasiBezierSpec> = {
  fields: ["matrix"],

  read(fields: Fields, count: number): Spec {
    checkBezierCount(count);
    return { kind: "quasi-bezier", matrix: readMatrix(fields.matrix, count) };
  },

  basis: ({ matrix }: Spec, count: number): Basis => singleSpanBasis(count, matrixSpan(matrix)),

  alphaRange: (): [number, number] => [0, 0],

  elevate: elevateQuasi,
  parts: quasiParts,
  reverse: reverseRows,
  derivative: (net) => bezierDerivative(quasiToBezier(net)),
  toSpline: (net) => bezierToSpline(quasiToBezier(net)),
  toNurbs: (net) => splineToNurbs(bezierToSpline(quasiToBezier(net))),
};

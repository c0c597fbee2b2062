import { type Basis, singleSpanBasis } from "../../basis/basis.ts";
import { checkBezierCount, type Fields } from "../../spec/fields.ts";
import type { BasisSpec, QuasiBezierSpec } from "../../spec/types.ts";
import type { Kind } from "../kind.ts";
import { readMatrix } from "./matrix.ts";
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
};

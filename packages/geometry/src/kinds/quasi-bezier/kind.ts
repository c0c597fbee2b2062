import { checkBezierCount, type Fields } from "../../spec/fields.ts";
import type { BasisSpec, QuasiBezierSpec } from "../../spec/types.ts";
import type { Kind } from "../kind.ts";
import { readMatrix } from "./matrix.ts";

type Spec = BasisSpec<QuasiBezierSpec>;

export const quasiBezier: Kind<QuasiBezierSpec> = {
  fields: ["matrix"],

  read(fields: Fields, count: number): Spec {
    checkBezierCount(count);
    return { kind: "quasi-bezier", matrix: readMatrix(fields.matrix, count) };
  },

  alphaRange: (): [number, number] => [0, 0],
};

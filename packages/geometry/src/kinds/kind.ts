import type { Basis } from "../basis/basis.ts";
import type { Fields } from "../spec/fields.ts";
import type { BasisSpec, CurveSpec } from "../spec/types.ts";

/** All that sets a kind of curve apart. It sees the count of points and never the points. */
export interface Kind<Spec extends CurveSpec = CurveSpec> {
  /** Its fields besides `kind` and `points`. */
  readonly fields: readonly string[];
  /** Checks those fields and copies them. */
  read(fields: Fields, count: number): BasisSpec<Spec>;
  /** The basis, before weights, of a spec that `read` has passed. */
  basis(spec: BasisSpec<Spec>, count: number): Basis;
  alphaRange(spec: BasisSpec<Spec>): [number, number];
}

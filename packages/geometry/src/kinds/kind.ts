import type { Basis } from "../basis/basis.ts";
import type { Fields } from "../spec/fields.ts";
import type { AhSplineSpec, BasisSpec, CurveSpec } from "../spec/types.ts";
import type { Net } from "./net.ts";

/** All that sets a kind of curve apart: its fields, its basis and its exact operations. */
export interface Kind<Spec extends CurveSpec = CurveSpec> {
  /** Its fields besides `kind` and `points`. */
  readonly fields: readonly string[];
  /** Checks those fields and copies them. */
  read(fields: Fields, count: number): BasisSpec<Spec>;
  /** The basis, before weights, of a spec that `read` has passed. */
  basis(spec: BasisSpec<Spec>, count: number): Basis;
  alphaRange(spec: BasisSpec<Spec>): [number, number];
  /** The same curve in the kind's next degree. */
  elevate(net: Net<Spec>): Net<Spec>;
  /** The curve between each two neighbours of `cuts`, which rise strictly within the domain. */
  parts(net: Net<Spec>, cuts: readonly number[]): Net<Spec>[];
  /** The curve run backward over the same domain. */
  reverse(net: Net<Spec>): Net<Spec>;
  /** The derivative by the parameter, in whichever kind holds it. */
  derivative(net: Net<Spec>): Net;
  /** The same point at each parameter, if a spline can give it. */
  toSpline(net: Net<Spec>): Net<AhSplineSpec> | undefined;
  /** The same shape and domain with alpha 0, if weights can give it. */
  toNurbs(net: Net<Spec>): Net<AhSplineSpec> | undefined;
}

/** Reverses a curve whose basis is its own mirror image. */
export function reverseRows<Spec extends CurveSpec>(net: Net<Spec>): Net<Spec> {
  return { ...net, rows: net.rows.toReversed() };
}

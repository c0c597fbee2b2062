import type { Curve } from "../curve/curve.ts";
import { pack, unpack } from "./net.ts";

/**
 * The same shape and domain as an `ah-spline` with alpha 0, or `undefined` if there is none. Polynomial and
 * quasi-Bézier curves keep their parameter. Hyperbolic Bézier curves and AH curves of degree 2 become
 * rational pieces, short enough that no weight grows more than 10,000 times, and keep it only at the knots.
 */
export function exactNurbs(curve: Curve): Curve | undefined {
  const { kind, net } = unpack(curve);
  const nurbs = kind.toNurbs(net);
  return nurbs && pack(nurbs);
}

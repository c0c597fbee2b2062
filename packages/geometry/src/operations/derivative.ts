import type { Curve } from "../curve/curve.ts";
import { pack, unpack } from "./net.ts";

/**
 * The curve whose point at `u` is `curve.derivative(u)`. An AH curve drops a degree, but for degree 1, and
 * degree 2 with an alpha, which keep theirs. A hyperbolic Bézier curve keeps its kind and degree, and a
 * quasi-Bézier curve gives a plain Bézier curve. Unequal weights double the degree, and need alpha 0.
 */
export function derivativeCurve(curve: Curve): Curve {
  const { kind, net } = unpack(curve);
  return pack(kind.derivative(net));
}

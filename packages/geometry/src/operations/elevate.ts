import type { Curve } from "../curve/curve.ts";
import { pack, unpack } from "./net.ts";

/**
 * The same curve on the same domain, one degree higher, with the fewest points. A hyperbolic Bézier curve
 * goes up by two, and a quasi-Bézier curve keeps its points and gains a matrix row. An open spline comes back
 * clamped. Degree 1 is a polyline, so its alpha becomes 0. Throws past degree 20.
 */
export function elevate(curve: Curve): Curve {
  const { kind, net } = unpack(curve);
  return pack(kind.elevate(net));
}

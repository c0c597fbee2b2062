import type { Curve } from "../curve/curve.ts";
import { pack, unpack } from "./net.ts";

/**
 * The `ah-spline` with the same point at each parameter. Only a hyperbolic Bézier curve with an alpha and
 * more than three points has none, and gives `undefined`.
 */
export function toSpline(curve: Curve): Curve | undefined {
  const { kind, net } = unpack(curve);
  const spline = kind.toSpline(net);
  return spline && pack(spline);
}

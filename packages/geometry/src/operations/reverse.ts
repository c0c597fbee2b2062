import type { Curve } from "../curve/curve.ts";
import { pack, unpack } from "./net.ts";

/**
 * The curve run backward on the same domain: its point at `u` is the old one at `start + end - u`.
 * A spline gains points only where knots crowd so closely that mirroring would round their spacing.
 */
export function reverse(curve: Curve): Curve {
  const { kind, net } = unpack(curve);
  return pack(kind.reverse(net));
}

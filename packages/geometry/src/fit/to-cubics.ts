import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { LIMITS } from "../limits.ts";
import { TOUCHING } from "./assemble.ts";
import { cubicChains } from "./cubic-chain.ts";
import { tooTight } from "./frame.ts";
import { separation } from "./polyline.ts";
import { sourceOf } from "./source.ts";

/**
 * Plain cubic Béziers (`ah-bezier`, four points), in order, such that they and the curve are proven to lie
 * within `tolerance` of each other. They keep its ends and corners, and share a tangent wherever it has one.
 * A polynomial span of degree 3 or less is one exact piece, and so is a straight span. Each piece starts
 * exactly where the last ended, unless the curve itself jumps there.
 */
export function toCubics(curve: Curve, tolerance: number): Curve[] {
  const source = sourceOf(curve);
  const chains = cubicChains(source, source.frame.budget(tolerance), LIMITS.points);
  if (!chains) throw tooTight(tolerance, "cubic pieces");
  const cubics = chains.flatMap((chain) => chain.cubics);
  return cubics.map(([start, first, second, end], i) => {
    const next = cubics[source.closed ? (i + 1) % cubics.length : i + 1]?.[0];
    const points = [start, first, second, next && separation(end, next) <= TOUCHING ? next : end];
    return createCurve({ kind: "ah-bezier", points: points.map((point) => source.frame.leave(point)) });
  });
}

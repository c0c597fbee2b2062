import type { Curve } from "../curve/curve.ts";
import { distance } from "../numeric/vector.ts";
import { magnitudeOf } from "./box-tree.ts";
import { spansOf } from "./spans.ts";

/** How far rounding alone can put a point of the curve from where it belongs. */
export function roundingOf(curve: Curve): number {
  const { tree, unit } = spansOf(curve);
  return Number.EPSILON * (4 * magnitudeOf(tree) + 32 * unit);
}

/** Whether the curve ends where it starts, be it by its spec or by its points. */
export function endsMeet(curve: Curve): boolean {
  const [start, end] = curve.domain;
  return distance(curve.point(start), curve.point(end)) <= 4 * roundingOf(curve);
}

import type { Curve } from "../curve/curve.ts";
import { GeometryError } from "../error.ts";
import type { Point } from "../spec/types.ts";

/** The corners of the convex hull of a plane curve's control points, turning from x toward y, from the least x. */
export function controlHull(curve: Curve): Point[] {
  if (curve.dimension !== 2) throw new GeometryError("curve", "must be 2D to have a hull in the plane");
  const sorted = curve.spec.points
    .map(([x, y]): Point => [x, y])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1])
    .filter(([x, y], i, all) => i === 0 || x !== all[i - 1][0] || y !== all[i - 1][1]);
  return sorted.length === 1 ? sorted : [...halfHull(sorted), ...halfHull(sorted.toReversed())];
}

/** One side of the hull, without its last corner, where the other side starts. */
function halfHull(points: readonly Point[]): Point[] {
  const chain: Point[] = [];
  for (const point of points) {
    while (chain.length > 1 && !turnsLeft(chain[chain.length - 2], chain[chain.length - 1], point))
      chain.pop();
    chain.push(point);
  }
  return chain.slice(0, -1);
}

function turnsLeft(a: Point, b: Point, c: Point): boolean {
  return (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
}

import type { Curve, CurveCell } from "@tautline/geometry";
import { type Box, boxAround, boxesMeet, distanceToSegment, type Vec } from "./box.ts";

/** Homogeneous: w·x, w·y, w. */
type Weighted = readonly [number, number, number];

/** By now halving has used up a double's digits. */
const DEEPEST = 52;

function planeNet({ net, degree, rational }: CurveCell): Weighted[] {
  const stride = net.length / (degree + 1);
  return Array.from({ length: degree + 1 }, (_, index) => [
    net[index * stride] as number,
    net[index * stride + 1] as number,
    rational ? (net[(index + 1) * stride - 1] as number) : 1,
  ]);
}

function project([x, y, weight]: Weighted): Vec {
  return [x / weight, y / weight];
}

function halve(net: readonly Weighted[]): [Weighted[], Weighted[]] {
  const [left, right]: [Weighted[], Weighted[]] = [[], [...net]];
  for (let last = net.length - 1; last >= 0; last--) {
    left.push(right[0] as Weighted);
    for (let at = 0; at < last; at++) {
      const [a, b] = [right[at] as Weighted, right[at + 1] as Weighted];
      right[at] = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2, (a[2] + b[2]) / 2];
    }
  }
  return [left, right];
}

/**
 * Halves the curve's Bézier cells until each is flat or clear of the window, and joins their ends.
 * A piece and its chord lie in one convex hull, so a piece that is clear changes nothing in the window.
 */
export function flattenWithin(curve: Curve, tolerance: number, window: Box): Vec[] {
  const vertices: Vec[] = [];

  function follow(net: readonly Weighted[], depth: number): void {
    const points = net.map(project);
    const [from, to] = [points[0] as Vec, points.at(-1) as Vec];
    const done =
      depth === DEEPEST ||
      !boxesMeet(boxAround(points), window) ||
      points.every((point) => distanceToSegment(point, from, to) <= tolerance);
    if (done) vertices.push(to);
    else for (const half of halve(net)) follow(half, depth + 1);
  }

  for (const cell of curve.cells()) {
    const net = planeNet(cell);
    const [start, last] = [project(net[0] as Weighted), vertices.at(-1)];
    if (start[0] !== last?.[0] || start[1] !== last[1]) vertices.push(start);
    follow(net, 0);
  }
  return vertices;
}

import type { Point } from "@tautline/geometry";

/** The least and the greatest value on one axis. */
export function rangeOf(points: readonly Point[], axis: number): [low: number, high: number] {
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const point of points) {
    low = Math.min(low, point[axis] ?? 0);
    high = Math.max(high, point[axis] ?? 0);
  }
  return [low, high];
}

/** The longest side of the box around the points. */
export function sizeOf(points: readonly Point[]): number {
  return Math.max(...[0, 1, 2].map((axis) => rangeOf(points, axis)).map(([low, high]) => high - low));
}

export function gapBetween(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1], (a[2] ?? 0) - (b[2] ?? 0));
}

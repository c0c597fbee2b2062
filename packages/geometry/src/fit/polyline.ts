import type { Point } from "../spec/types.ts";

// These run for every point in every round of a fit, so they allocate nothing.

export function separation(a: Point, b: Point): number {
  let squared = 0;
  for (let axis = 0; axis < a.length; axis++) squared += (a[axis] - b[axis]) ** 2;
  return Math.sqrt(squared);
}

/** The angle by which the way from `a` through `b` to `c` turns; 0 if a leg has no length. */
export function turnAt(a: Point, b: Point, c: Point): number {
  let product = 0;
  for (let axis = 0; axis < a.length; axis++) product += (b[axis] - a[axis]) * (c[axis] - b[axis]);
  const lengths = separation(a, b) * separation(b, c);
  return lengths > 0 ? Math.acos(Math.min(Math.max(product / lengths, -1), 1)) : 0;
}

/** Leaves out each point that is within `noise` of the one kept before it, or at the end of a loop, of the first. */
export function withoutRepeats(points: readonly Point[], closed: boolean, noise: number): Point[] {
  const kept = [points[0]];
  for (const point of points) if (separation(point, kept[kept.length - 1]) > noise) kept.push(point);
  while (closed && kept.length > 1 && separation(kept[0], kept[kept.length - 1]) <= noise) kept.pop();
  return kept;
}

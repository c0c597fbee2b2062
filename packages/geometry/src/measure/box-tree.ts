import type { Point } from "../spec/types.ts";

export interface Box {
  readonly min: Point;
  readonly max: Point;
}

/** A box around a run of spans, from span `first` on. A single span has no halves. */
export interface BoxTree extends Box {
  readonly first: number;
  readonly halves: readonly [BoxTree, BoxTree] | undefined;
}

export function buildTree(boxOf: (index: number) => Box, first: number, end: number): BoxTree {
  if (end - first === 1) {
    const { min, max } = boxOf(first);
    return { min, max, first, halves: undefined };
  }
  const middle = (first + end) >> 1;
  const left = buildTree(boxOf, first, middle);
  const right = buildTree(boxOf, middle, end);
  const min = left.min.map((value, axis) => Math.min(value, right.min[axis])) as Point;
  const max = left.max.map((value, axis) => Math.max(value, right.max[axis])) as Point;
  return { min, max, first, halves: [left, right] };
}

export function boxesMeet(a: Box, b: Box, margin: number): boolean {
  return a.min.every((low, axis) => low - b.max[axis] <= margin && b.min[axis] - a.max[axis] <= margin);
}

export function longestSide({ min, max }: Box): number {
  return min.reduce((longest, low, axis) => Math.max(longest, max[axis] - low), 0);
}

/** The size of the largest coordinate, which says how coarsely points in the box are rounded. */
export function magnitudeOf({ min, max }: Box): number {
  return min.reduce((largest, low, axis) => Math.max(largest, -low, max[axis]), 0);
}

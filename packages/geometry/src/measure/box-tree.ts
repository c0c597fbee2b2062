import type { Point } from "../spec/types.ts";

export interface Box {
  readonly min: Point;
  readonly max: Point;
}

type BoxOf = (first: number, end: number) => Box;

/** A box around the spans from `first` up to `end`. It grows its branches only where a search goes. */
export class BoxTree implements Box {
  readonly min: Point;
  readonly max: Point;
  readonly first: number;
  readonly #end: number;
  readonly #boxOf: BoxOf;
  #halves: [BoxTree, BoxTree] | undefined;

  constructor(boxOf: BoxOf, first: number, end: number) {
    const { min, max } = boxOf(first, end);
    this.min = min;
    this.max = max;
    this.first = first;
    this.#end = end;
    this.#boxOf = boxOf;
  }

  /** A single span has none. */
  get halves(): readonly [BoxTree, BoxTree] | undefined {
    const middle = (this.first + this.#end) >> 1;
    if (middle === this.first) return undefined;
    this.#halves ??= [
      new BoxTree(this.#boxOf, this.first, middle),
      new BoxTree(this.#boxOf, middle, this.#end),
    ];
    return this.#halves;
  }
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

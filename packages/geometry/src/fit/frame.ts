import { GeometryError } from "../error.ts";
import { LIMITS } from "../limits.ts";
import { sizeOf } from "../numeric/vector.ts";
import { readNumber } from "../spec/fields.ts";
import type { Point } from "../spec/types.ts";

/** Coordinates in which some points lie near the origin and span about 1. They go there and back exactly. */
export class Frame {
  readonly unit: number;
  /** A bound, in this frame, on what rounding adds to a result's error. */
  readonly rounding: number;
  readonly #origin: number[];

  constructor(points: readonly Point[]) {
    const size = sizeOf(points);
    this.unit = 2 ** Math.round(Math.log2(Math.max(size, 1e-300)));
    this.#origin = points[0].map((value) => (Math.abs(value) > 4 * size ? value : 0));
    this.rounding = size === 0 ? 0 : 2e-13 + (Number.EPSILON * Math.hypot(...this.#origin)) / this.unit;
  }

  enter(point: Point): Point {
    return point.map((value, axis) => (value - this.#origin[axis]) / this.unit) as Point;
  }

  leave(point: Point): Point {
    return point.map((value, axis) => value * this.unit + this.#origin[axis]) as Point;
  }

  /** What is left of a tolerance, in this frame, after rounding. Refuses one that rounding would swamp. */
  budget(tolerance: number): number {
    const least = 2 * this.rounding * this.unit;
    if (readTolerance(tolerance) < least) {
      throw new GeometryError(
        "tolerance",
        `must be at least ${least.toPrecision(2)}, or rounding would exceed it, got ${tolerance}`,
      );
    }
    return Math.min(tolerance / this.unit - this.rounding, 1);
  }
}

export function readTolerance(tolerance: number): number {
  if (readNumber("tolerance", tolerance) > 0) return tolerance;
  throw new GeometryError("tolerance", `must be positive, got ${tolerance}`);
}

export function tooTight(tolerance: number, what: string): GeometryError {
  return new GeometryError(
    "tolerance",
    `must be larger: ${tolerance} cannot be kept with at most ${LIMITS.points} ${what}`,
  );
}

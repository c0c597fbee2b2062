import type { CurveSpec, Point } from "../spec/types.ts";

/** A basis and its control points. It never changes. A parameter outside the domain is refused. */
export interface Curve {
  /** A frozen copy of the spec that it was made from, with no defaults added. */
  readonly spec: CurveSpec;
  readonly domain: [start: number, end: number];
  readonly dimension: 2 | 3;
  point(u: number): Point;
  /** The derivative by `u`: at an inner knot the right-hand one, at the domain's end the left-hand one. */
  derivative(u: number, order?: number): Point;
  /** A value for each control point, weights included. They sum to 1. */
  basis(u: number): number[];
  /** `count` points, even in `u`, both ends included, coordinates interleaved. Returns `out` if given. */
  sample(count: number, out?: Float64Array): Float64Array;
  /** The curve as Bézier pieces, in order, accurate to rounding: the form that generic algorithms work on. */
  cells(): Iterable<CurveCell>;
}

/** A Bézier curve whose parameter, from 0 to 1, runs evenly over `u` from `start` to `end`. */
export interface CurveCell {
  readonly start: number;
  readonly end: number;
  readonly degree: number;
  readonly rational: boolean;
  /** `degree + 1` control points, interleaved. Rational ones are homogeneous: `w·x, w·y, (w·z,) w`. */
  readonly net: Float64Array;
}

import type { CurveSpec, Point } from "../spec/types.ts";

export interface Curve {
  readonly spec: CurveSpec;
  readonly domain: readonly [start: number, end: number];
  readonly dimension: 2 | 3;
  point(u: number): Point;
  derivative(u: number, order?: number): Point;
  basis(u: number): number[];
  sample(count: number, out?: Float64Array): Float64Array;
}

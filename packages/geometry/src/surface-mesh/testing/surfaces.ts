import type { BasisSpec } from "../../spec/types.ts";
import { createSurface } from "../../surface/index.ts";
import type { Point3, Surface } from "../../surface/types.ts";
import { refineLocally, toTSpline } from "../../t-spline/index.ts";

/** Rolling ground on a square net of five points each way. */
export function hills(u: BasisSpec, v: BasisSpec, weighted = false): Surface {
  const net = <Value>(make: (i: number, j: number) => Value): Value[][] =>
    Array.from({ length: 5 }, (_, i) => Array.from({ length: 5 }, (_, j) => make(i, j)));
  return createSurface({
    kind: "tensor",
    u,
    v,
    points: net((i, j): Point3 => [i + 0.2 * Math.sin(3 * j), Math.sin(2.3 * i + j * j), j]),
    ...(weighted && { weights: net((i, j) => 1 + ((3 * i + j) % 4)) }),
  });
}

export const cubic = (alpha: number): BasisSpec => ({ kind: "ah-spline", degree: 3, alpha });

export const HILLS: Record<string, Surface> = {
  plain: hills(cubic(0), cubic(0)),
  taut: hills(cubic(1000), cubic(40)),
  weighted: hills(cubic(3), { kind: "ah-bezier", alpha: -2 }, true),
  creased: hills({ kind: "ah-spline", degree: 1 }, { kind: "hyperbolic-bezier", alpha: 6 }),
  "T-spline": refineLocally(toTSpline(hills(cubic(2), cubic(0))), 0.4, 1),
};

export function pointsOf(flat: Float64Array): Point3[] {
  return Array.from({ length: flat.length / 3 }, (_, i) => [flat[3 * i], flat[3 * i + 1], flat[3 * i + 2]]);
}

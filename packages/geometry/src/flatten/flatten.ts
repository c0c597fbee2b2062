import { partsOf } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { GeometryError } from "../error.ts";
import { LIMITS } from "../limits.ts";
import { readNumber } from "../spec/fields.ts";
import { Polyline } from "./polyline.ts";
import { Tracer } from "./tracer.ts";

/** A bound on a cell's rounding error, as a share of the largest coordinate. */
const ROUNDING = 2e-13;

/** The share of the tolerance spent on tracing. Less leaves more for thinning: fewer points, found slower. */
const TRACING_SHARE = 1 / 20;

/**
 * A polyline, coordinates interleaved, such that it and the curve lie within `tolerance` of each other.
 * Its vertices are points of the curve, and include both ends and every corner at a knot. Where a knot
 * of multiplicity `degree + 1` breaks the curve, a segment bridges the gap.
 *
 * Refuses a tolerance below 1e-12 of the largest coordinate, and one that needs over `LIMITS.samples` points.
 */
export function flatten(curve: Curve, tolerance: number): Float64Array {
  if (readNumber("tolerance", tolerance) <= 0) {
    throw new GeometryError("tolerance", `must be positive, got ${tolerance}`);
  }
  const rounding = Math.max(ROUNDING * largestCoordinate(curve), 1 / LIMITS.magnitude);
  if (tolerance < 5 * rounding) {
    throw new GeometryError(
      "tolerance",
      `must be at least ${(5 * rounding).toPrecision(2)}, or rounding would exceed it, got ${tolerance}`,
    );
  }
  const budget = tolerance - rounding;
  const polyline = new Polyline(curve.dimension, budget * (1 - TRACING_SHARE));
  const tracer = new Tracer(polyline, curve.dimension, budget * TRACING_SHARE, rounding);
  for (const cell of curve.cells()) tracer.follow(cell);
  return polyline.finish();
}

function largestCoordinate(curve: Curve): number {
  let largest = 0;
  for (const value of partsOf(curve).net.coordinates) largest = Math.max(largest, Math.abs(value));
  return largest;
}

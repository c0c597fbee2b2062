import { type Curve, length, type Point, parameterAtLength } from "@tautline/geometry";

/** A term of the Taylor series this much smaller than the curve is taken for rounding. */
const LOST = 1e-12;
const HIGHEST_ORDER = 20;

/**
 * The direction of travel, of length 1: at a corner or a cusp the one that leaves it, and at the end the one
 * that arrives. A curve that is a single point has a tangent of zero.
 */
export function unitTangent(curve: Curve, u: number): Point {
  const [start, end] = curve.domain;
  const total = length(curve);
  const step = (u < end ? end - start : start - end) / (curve.spec.points.length - 1);
  // Where the speed vanishes, the first derivative that does not gives the direction.
  for (let order = 1, factor = 1; total > 0 && order <= HIGHEST_ORDER; factor *= step / ++order) {
    const derivative = curve.derivative(u, order);
    if (Math.hypot(...derivative) * Math.abs(factor * step) > LOST * total) {
      return normalised(derivative, Math.sign(factor));
    }
  }
  // The curve rests for a whole knot interval, so look just past it.
  const distance = length(curve, start, u);
  const nudge = distance + 1e-9 * total < total ? 1e-9 : -1e-9;
  return normalised(curve.derivative(parameterAtLength(curve, distance + nudge * total)), total > 0 ? 1 : 0);
}

function normalised(vector: Point, sign: number): Point {
  const size = Math.hypot(...vector) || 1;
  return vector.map((value) => (sign * value) / size) as Point;
}

import { intervalAt } from "../basis/basis.ts";
import type { Curve } from "../curve/curve.ts";
import { GeometryError } from "../error.ts";
import { norm, scale } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";
import { isStraight } from "./bend.ts";
import { cross, directionOf } from "./direction.ts";
import { spansOf } from "./spans.ts";

/** A Taylor term this much smaller than the largest is taken for rounding. */
const LOST = 1e-13;

/**
 * One over the radius at `u`. In 2D it is positive where the curve turns left; in 3D it is never negative.
 * Where the speed vanishes it is the limit from the right (at the domain's end, from the left), which at a cusp
 * is infinite. A straight or collapsed span has curvature 0.
 */
export function curvature(curve: Curve, u: number): number {
  const velocity = curve.derivative(u);
  const spans = spansOf(curve);
  const index = intervalAt(spans.basis.breaks, u);
  if (isStraight(spans, index)) return 0;
  const pieces = spans.pieces(index);
  const piece = pieces.find(({ end }) => u < end) ?? pieces[pieces.length - 1];
  const step = piece.end - piece.start;
  const speed = norm(velocity);
  if (speed * step <= LOST * piece.frame.size * spans.unit) {
    const terms = taylorTerms(curve, u, u < curve.domain[1] ? step : -step, 2 * spans.basis.width);
    const floor = LOST * Math.max(...terms.map(norm));
    if (speed === 0 || speed * step < floor) return limitOf(terms, floor, u < curve.domain[1] ? 1 : -1);
  }
  return turning(velocity, curve.derivative(u, 2)) / speed / speed;
}

/** The part of `b` that is square to `a`: signed in 2D. */
function turning(a: Point, b: Point): number {
  const product = cross(directionOf(a), b);
  return a.length === 2 ? product[2] : norm(product);
}

/** The terms of orders 1 to `count` for a step from `u`, or as many of them as a double can hold. */
function taylorTerms(curve: Curve, u: number, step: number, count: number): Point[] {
  const terms: Point[] = [];
  try {
    for (let order = 1, factor = step; order <= count && Number.isFinite(factor); factor *= step / ++order) {
      terms.push(scale(curve.derivative(u, order), factor));
    }
  } catch (error) {
    if (!(error instanceof GeometryError)) throw error;
  }
  return terms;
}

/** The curve `a tᵐ + b tⁿ` has the curvature `n (n − m) / m² · a × b / |a|³ · tⁿ⁻²ᵐ` for a small `t`. */
function limitOf(terms: readonly Point[], floor: number, side: 1 | -1): number {
  const m = terms.findIndex((term) => norm(term) > floor) + 1;
  if (m === 0) return 0;
  const lead = terms[m - 1];
  const n = terms.findIndex((term, i) => i >= m && Math.abs(turning(lead, term)) > floor) + 1;
  if (n === 0 || n > 2 * m) return 0;
  const turn = turning(lead, terms[n - 1]) * (lead.length === 2 ? side : 1);
  return n < 2 * m ? turn * Number.POSITIVE_INFINITY : (2 * turn) / norm(lead) / norm(lead);
}

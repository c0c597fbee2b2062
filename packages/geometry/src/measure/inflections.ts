import { signBreaks } from "../bernstein/roots.ts";
import type { Curve } from "../curve/curve.ts";
import { findRoot } from "../numeric/roots.ts";
import { dot } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";
import { Bend, isStraight } from "./bend.ts";
import { magnitudeOf } from "./box-tree.ts";
import { cross, directionOf } from "./direction.ts";
import { spansOf } from "./spans.ts";

/** A stretch that bends one way beyond doubt, with its binormal at each end. */
interface Turn {
  readonly start: number;
  readonly end: number;
  readonly entering: Point;
  readonly leaving: Point;
}

/**
 * The parameters, rising, at which the curvature changes sign: within a span, at a knot, or at the seam of a closed
 * spline. Opposite bends with a straight stretch between them give one, within that stretch. Bends that rounding
 * could explain do not count. In 3D they are where the binormal flips, so a curve that twists has none as a rule.
 */
export function inflections(curve: Curve): number[] {
  const turns = turnsOf(curve);
  const found: number[] = [];
  const flips = (before: Turn, after: Turn): boolean => dot(before.leaving, after.entering) < 0;
  const { spec } = curve;
  if ("closed" in spec && spec.closed && turns.length > 1 && flips(turns[turns.length - 1], turns[0])) {
    found.push(curve.domain[0]);
  }
  for (let i = 1; i < turns.length; i++) {
    if (flips(turns[i - 1], turns[i])) found.push(changeBetween(curve, turns[i - 1], turns[i]));
  }
  return found;
}

function turnsOf(curve: Curve): Turn[] {
  const spans = spansOf(curve);
  const turns: Turn[] = [];
  for (let index = 0; index < spans.count; index++) {
    if (isStraight(spans, index)) continue;
    const pieces = spans.pieces(index);
    const coarseness = (Number.EPSILON * magnitudeOf(spans.box(index))) / spans.unit / pieces.length;
    for (const piece of pieces) {
      const bend = new Bend(piece, 2 * piece.noise + coarseness);
      const breaks = signBreaks(bend.polynomials());
      for (let i = 1; i < breaks.length; i++) {
        const [from, to] = [breaks[i - 1], breaks[i]];
        // An end may be a root that is slightly off, so its sign counts only if it is far from zero.
        const sure = [from, from + 0.3 * (to - from), from + 0.6 * (to - from), to]
          .map((t) => bend.at(t))
          .filter(({ certainty }, k) => certainty > (k === 0 || k === 3 ? 1e6 : 1))
          .map(({ binormal }) => directionOf(binormal));
        if (sure.length === 0) continue;
        const [start, end] = [piece.parameter(from), piece.parameter(to)];
        turns.push({ start, end, entering: sure[0], leaving: sure[sure.length - 1] });
      }
    }
  }
  return turns;
}

/** Derivatives keep their sign where a curve is too taut, or a span too short, for the pieces to show it. */
function changeBetween(curve: Curve, before: Turn, after: Turn): number {
  const side = (u: number): number =>
    dot(before.leaving, cross(directionOf(curve.derivative(u)), directionOf(curve.derivative(u, 2))));
  const middle = (before.end + after.start) / 2;
  const reach = Math.min(before.end - before.start, after.end - after.start) / 2;
  const [low, high] = [before.end - reach, after.start + reach];
  if (side(middle) === 0 || !(side(low) > 0 && side(high) < 0)) return middle;
  return findRoot(side, low, high, Number.EPSILON * (high - low));
}

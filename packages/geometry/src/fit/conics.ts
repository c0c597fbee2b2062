import { createCurve } from "../curve/create.ts";
import { knotsOf } from "../kinds/ah-spline/knots.ts";
import { add, lerp, scale } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";
import { arcOf, arcPoint, controlPoints, gapBound, raise } from "./arc.ts";
import type { Part } from "./assemble.ts";
import { endOf, type Source, type SourceSpan, startOf } from "./source.ts";
import { repeat } from "./space.ts";

/** A span this near to a conic, in the frame, is that conic but for rounding. */
const ROUNDING = 1e-13;
/** The greatest alpha times length: its weight, the cosh of half that, stays below a million. */
const TAUTEST = 29;

/**
 * The curve as exact rational pieces of one degree, if every span is a polynomial or a conic arc. A conic needs no
 * more than the AH functions of degree 2, as in the cubic splines that draw circles, ellipses and hyperbolas.
 */
export function conicParts({
  curve: { spec },
  spans,
  frame,
}: Source): { parts: Part[]; degree: number } | undefined {
  if ((spec.kind !== "ah-bezier" && spec.kind !== "ah-spline") || spec.weights) return undefined;
  const knots = spec.kind === "ah-spline" ? knotsOf(spec, spec.points.length) : [0, 1];
  // Far from the origin, storing the control points has already moved them by more than `ROUNDING`.
  const rounding = Math.max(ROUNDING, 4 * (frame.rounding - 2 * ROUNDING));
  const parts: Part[] = [];
  let [interval, degree] = [0, 2];
  for (const span of spans) {
    while (knots[interval + 1] <= span.start) interval++;
    const alpha = Array.isArray(spec.alpha) ? spec.alpha[interval] : (spec.alpha ?? 0);
    const part =
      conicOf(span, alpha * (span.end - span.start), rounding) ?? (alpha === 0 && polynomialOf(span));
    if (!part) return undefined;
    parts.push(part);
    degree = Math.max(degree, part.points.length - 1);
  }
  return { parts: parts.map((part) => raised(part, degree)), degree };
}

function polynomialOf({ start, end, arcs }: SourceSpan): Part | undefined {
  if (arcs.length > 1) return undefined;
  const points = controlPoints(arcs[0]);
  return { knots: [start, end], points, weights: points.map(() => 1) };
}

function raised(part: Part, degree: number): Part {
  const { knots, points, weights: given = [] } = part;
  if (points.length > degree) return part;
  const weights = given.every((weight) => weight === 1) ? repeat(1, degree + 1) : raise(given, degree + 1);
  const axes = points[0].map((_, axis) =>
    raise(
      points.map((point, i) => point[axis] * given[i]),
      degree + 1,
    ),
  );
  return { knots, points: controlPoints({ axes, weights }), weights };
}

function conicOf({ start, end, arcs }: SourceSpan, alpha: number, rounding: number): Part | undefined {
  if (alpha > TAUTEST) return undefined;
  const [first, last] = [startOf(arcs), endOf(arcs)];
  const weight = alpha < 0 ? Math.cos(alpha / 2) : Math.cosh(alpha / 2);
  // Halfway, a conic has gone `weight / (1 + weight)` of the way from its chord's middle to its apex.
  const middle = arcs.length === 1 ? arcPoint(arcs[0], 0.5) : startOf(arcs.slice(arcs.length / 2));
  const apex = add(middle, scale(add(middle, scale(lerp(first, last, 0.5), -1)), 1 / weight));
  if (!apex.every((value) => Math.abs(value) < 100)) return undefined;
  const points: Point[] = [first, apex, last];
  const cells = [...createCurve({ kind: "ah-bezier", points, alpha }).cells()];
  // Up to this alpha, equal alphas are cut into equal cells whatever the degree.
  if (cells.length !== arcs.length) return undefined;
  const matches = cells.every((cell, i) => gapBound(arcs[i], arcOf(cell).axes, rounding) <= rounding);
  return matches ? { knots: [start, end], points, weights: [1, weight, 1] } : undefined;
}

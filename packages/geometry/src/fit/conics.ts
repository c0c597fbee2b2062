import { createCurve } from "../curve/create.ts";
import { knotsOf } from "../kinds/ah-spline/knots.ts";
import { add, lerp, scale } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";
import { arcOf, arcPoint, gapBound } from "./arc.ts";
import type { Part } from "./assemble.ts";
import { endOf, type Source, type SourceSpan, startOf } from "./source.ts";

/** A span this near to a conic, in the frame, is that conic but for rounding. */
const ROUNDING = 1e-13;
/** The greatest alpha times length: its weight, the cosh of half that, stays below a million. */
const TAUTEST = 29;

/**
 * The curve as exact rational quadratics, if every span is a conic arc: that is, if it needs no more than the
 * AH functions of degree 2, as the cubic splines that draw circles, ellipses and hyperbolas do.
 */
export function conicParts({ curve: { spec }, spans }: Source): Part[] | undefined {
  if ((spec.kind !== "ah-bezier" && spec.kind !== "ah-spline") || spec.weights) return undefined;
  const knots = spec.kind === "ah-spline" ? knotsOf(spec, spec.points.length) : [0, 1];
  const parts: Part[] = [];
  let interval = 0;
  for (const span of spans) {
    while (knots[interval + 1] <= span.start) interval++;
    const alpha = Array.isArray(spec.alpha) ? spec.alpha[interval] : (spec.alpha ?? 0);
    const part = conicOf(span, alpha * (span.end - span.start));
    if (!part) return undefined;
    parts.push(part);
  }
  return parts;
}

function conicOf({ start, end, arcs }: SourceSpan, alpha: number): Part | undefined {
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
  const matches = cells.every((cell, i) => gapBound(arcs[i], arcOf(cell).axes, ROUNDING) <= ROUNDING);
  return matches ? { knots: [start, end], points, weights: [1, weight, 1] } : undefined;
}

import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { LIMITS } from "../limits.ts";
import { exactNurbs } from "../operations/exact-nurbs.ts";
import { assemble, type Part } from "./assemble.ts";
import { conicParts } from "./conics.ts";
import { cubicChains } from "./cubic-chain.ts";
import { readTolerance, tooTight } from "./frame.ts";
import { isCorner, runsOf, type Source, sourceOf } from "./source.ts";
import { spread } from "./space.ts";
import { type BoundedPart, RunFitter, type SplinePlan } from "./spline-run.ts";

export interface NurbsConversion {
  readonly curve: Curve;
  /** Whether the shape is the same but for rounding. */
  readonly exact: boolean;
  /** A proven upper bound on the distance between the two curves, either way: 0 if exact. */
  readonly deviation: number;
}

interface Candidate {
  readonly degree: number;
  readonly parts: Part[];
  readonly count: number;
  readonly deviation: number;
}

/** A plainer or smoother form wins unless its rival needs fewer than this share of its control points. */
const WORTHWHILE = 0.8;

/**
 * The curve as an `ah-spline` with alpha 0, on the same domain, with the same ends, corners and closedness.
 * It is exact for polynomial and rational curves, for conics, and for chains of polynomials and conics.
 * Otherwise it has degree 3 or 5 (or 7, below
 * 1e-7 of the size), no weights, and is proven to lie within `tolerance`, both ways. Only the shape is kept:
 * equal parameters need not give near points.
 */
export function toNurbs(curve: Curve, tolerance: number): Curve {
  return convertToNurbs(curve, tolerance).curve;
}

/** `toNurbs`, with the deviation that it reached. */
export function convertToNurbs(curve: Curve, tolerance: number): NurbsConversion {
  readTolerance(tolerance);
  const exact = exactNurbs(curve);
  if (exact) return { curve: exact, exact: true, deviation: 0 };
  const source = sourceOf(curve);
  const { frame, closed } = source;
  const conics = conicParts(source);
  if (conics && conics.degree * conics.parts.length < LIMITS.points) {
    const spec = assemble(conics.parts, conics.degree, closed, frame);
    return { curve: createCurve(spec), exact: true, deviation: 0 };
  }
  const best = approximate(source, frame.budget(tolerance));
  if (!best) throw tooTight(tolerance, "control points");
  return {
    curve: createCurve(assemble(best.parts, best.degree, closed, frame)),
    exact: false,
    deviation: Math.min((best.deviation + frame.rounding) * frame.unit, tolerance),
  };
}

function approximate(source: Source, tolerance: number): Candidate | undefined {
  const { spans, closed } = source;
  const runs = runsOf(spans, isCorner);
  const periodic = closed && runs.length === 1 && !isCorner(spans[spans.length - 1], spans[0]);
  const fitters = runs.map((run) => new RunFitter(run, periodic, tolerance));
  let best: Candidate | undefined;
  const room = (degree: number): number =>
    best ? Math.ceil(best.count * (degree === best.degree ? 1 : WORTHWHILE)) - 1 : LIMITS.points;
  for (const degree of tolerance < 1e-7 ? [5, 7] : [3, 5]) {
    for (const keepsKnots of spans.length > runs.length ? [true, false] : [true]) {
      best = splineCandidate(fitters, { degree, keepsKnots }, room(degree)) ?? best;
    }
  }
  // Cubics follow the shape and not the parameter, which wins on taut curves and on extreme weights.
  return cubicCandidate(source, tolerance, room(0)) ?? best;
}

function splineCandidate(fitters: RunFitter[], plan: SplinePlan, most: number): Candidate | undefined {
  const parts: BoundedPart[] = [];
  let count = 0;
  for (const fitter of fitters) {
    const part = fitter.fit(plan, most - count);
    if (!part) return undefined;
    parts.push(part);
    count += part.points.length;
  }
  return { degree: plan.degree, parts, count, deviation: Math.max(...parts.map((part) => part.deviation)) };
}

function cubicCandidate(source: Source, tolerance: number, most: number): Candidate | undefined {
  const chains = cubicChains(source, tolerance, Math.floor((most - 1) / 3));
  if (!chains) return undefined;
  const parts: Part[] = [];
  for (const { start, end, cubics } of chains) {
    const breaks = spread([start, end], [1], cubics.length);
    if (breaks.length <= cubics.length) return undefined;
    for (const [i, points] of cubics.entries()) parts.push({ knots: breaks.slice(i, i + 2), points });
  }
  const count = 3 * parts.length + chains.length;
  return count <= most ? { degree: 3, parts, count, deviation: tolerance } : undefined;
}

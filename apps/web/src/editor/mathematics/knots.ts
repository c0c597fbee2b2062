import type { AhSplineSpec, Curve } from "@tautline/geometry";
import { remember } from "./remember.ts";

/** A knot interval that is not empty. A Bézier kind has just one. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** The first control point that acts on it. */
  readonly first: number;
}

export interface Knot {
  readonly u: number;
  readonly multiplicity: number;
}

/** The knot at which control point `index` is the first to act. Those of a closed spline go on for ever. */
export function knotAt(spec: AhSplineSpec, index: number): number {
  const { knots, closed, degree, points } = spec;
  const count = points.length;
  if (!knots) return closed ? index : Math.min(Math.max(index, 0), count - degree);
  if (!closed) return knots[index + degree] ?? Number.NaN;
  const [start, end] = [knots[0] as number, knots[count] as number];
  if (index < 0) return start - (end - knotAt(spec, index + count));
  return knots[index] ?? end + (knotAt(spec, index - count) - start);
}

export const spansOf = remember(({ spec }: Curve): readonly Span[] => {
  if (spec.kind !== "ah-spline") return [{ start: 0, end: 1, first: 0 }];
  const length = spec.points.length - (spec.closed ? 0 : spec.degree);
  return Array.from({ length }, (_, first) => ({
    start: knotAt(spec, first),
    end: knotAt(spec, first + 1),
    first,
  })).filter(({ start, end }) => start < end);
});

/** The distinct knots in a spline's domain. The two ends of a closed one are one knot. */
export const knotsOf = remember((curve: Curve): readonly Knot[] => {
  const { spec } = curve;
  if (spec.kind !== "ah-spline") return [];
  const knot = (index: number): Knot => {
    const u = knotAt(spec, index);
    let multiplicity = 1;
    for (const step of [-1, 1]) {
      for (let other = index + step; knotAt(spec, other) === u && multiplicity <= spec.degree; other += step)
        multiplicity++;
    }
    return { u, multiplicity };
  };
  const starts = spansOf(curve).map(({ first }) => first);
  return (spec.closed ? starts : [...starts, spec.points.length - spec.degree]).map(knot);
});

/** The parameter that lies this share of the way through the domain. */
export function parameterAt({ domain: [start, end] }: Curve, share: number): number {
  return Math.min(end, start + share * (end - start));
}

import { type AhSplineSpec, type Curve, createCurve, type Point } from "@tautline/geometry";
import { type Box, boxAround } from "../model/box.ts";
import { knotAt, type Span, spansOf } from "./knots.ts";
import { remember } from "./remember.ts";

/** A part of a curve, small enough to analyse within a frame. A short curve is one stretch. */
export interface Stretch {
  readonly spans: readonly Span[];
  readonly start: number;
  readonly end: number;
  readonly box: Box;
  /** The same points at the same parameters, with a span to spare at each end, so that no joint is missed. */
  curve(): Curve;
}

export const SPANS_IN_STRETCH = 16;
const KEPT_PARTS = 1500;

/** By content, so that what is known of a part outlives an edit elsewhere on its spline. */
const parts = new Map<string, Curve>();

/** The curve as it is drawn: without z. */
export const flatOf = remember((curve: Curve): Curve => {
  if (curve.dimension === 2) return curve;
  return createCurve({ ...curve.spec, points: curve.spec.points.map(([x, y]): Point => [x, y]) });
});

function cycle<Item>(items: readonly Item[], from: number, to: number): Item[] {
  return Array.from({ length: to - from + 1 }, (_, step) => items.at((from + step) % items.length) as Item);
}

/** The open spline on the intervals whose first control points are `from` to `to`. It keeps their basis. */
export function partOf(spec: AhSplineSpec, from: number, to: number): Curve {
  const { degree, alpha, weights, closed } = spec;
  const shift = closed ? 0 : degree;
  const part: AhSplineSpec = {
    kind: "ah-spline",
    degree,
    points: cycle(spec.points, from, to + degree),
    weights: weights && cycle(weights, from, to + degree),
    knots: Array.from({ length: to - from + 2 * degree + 2 }, (_, step) =>
      knotAt(spec, from - degree + step),
    ),
    alpha: Array.isArray(alpha) ? cycle(alpha, from - degree + shift, to + degree + shift) : alpha,
  };
  const key = JSON.stringify(part);
  const curve = parts.get(key) ?? createCurve(part);
  parts.delete(key);
  parts.set(key, curve);
  if (parts.size > KEPT_PARTS) parts.delete(parts.keys().next().value as string);
  return curve;
}

export const stretchesOf = remember((curve: Curve): readonly Stretch[] => {
  const { spec, domain } = curve;
  const all = spansOf(curve);
  if (spec.kind !== "ah-spline" || all.length <= SPANS_IN_STRETCH) {
    return [
      { spans: all, start: domain[0], end: domain[1], box: boxAround(spec.points), curve: () => curve },
    ];
  }
  const firstOf = (index: number): number => {
    if (!spec.closed) return (all[Math.min(Math.max(index, 0), all.length - 1)] as Span).first;
    return (all.at(index % all.length) as Span).first + Math.floor(index / all.length) * spec.points.length;
  };
  return Array.from({ length: Math.ceil(all.length / SPANS_IN_STRETCH) }, (_, count) => {
    const at = count * SPANS_IN_STRETCH;
    const spans = all.slice(at, at + SPANS_IN_STRETCH);
    const [first, last] = [spans[0], spans.at(-1)] as [Span, Span];
    let part: Curve | undefined;
    return {
      spans,
      start: first.start,
      end: last.end,
      box: boxAround(cycle(spec.points, first.first, last.first + spec.degree)),
      curve: () => {
        part ??= partOf(spec, firstOf(at - 1), firstOf(at + spans.length));
        return part;
      },
    };
  });
});

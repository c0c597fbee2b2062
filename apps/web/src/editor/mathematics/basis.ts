import type { Curve } from "@tautline/geometry";
import { type Span, spansOf } from "./knots.ts";
import { partOf } from "./stretches.ts";

const WINDOW_SPANS = 10;
const SAMPLES = 160;

export interface BasisWindow {
  readonly start: number;
  readonly end: number;
  readonly spans: readonly Span[];
  readonly parameters: readonly number[];
  /** A value at each parameter, for each control point that acts within the window. */
  readonly functions: readonly { readonly index: number; readonly values: readonly number[] }[];
}

/** The span in the middle of those that a control point acts on. */
export function spanOfPoint(curve: Curve, index: number): number {
  const { spec } = curve;
  if (spec.kind !== "ah-spline") return 0;
  const middle = index - Math.floor(spec.degree / 2);
  return Math.max(
    0,
    spansOf(curve).findLastIndex(({ first }) => first <= middle),
  );
}

/** The basis over the whole domain, or on a long spline over the spans about the given one. */
export function basisWindow(curve: Curve, aboutSpan: number): BasisWindow {
  const { spec } = curve;
  const all = spansOf(curve);
  const from = Math.max(0, Math.min(aboutSpan - WINDOW_SPANS / 2, all.length - WINDOW_SPANS));
  const spans = all.slice(from, from + WINDOW_SPANS);
  const [first, last] = [spans[0], spans.at(-1)] as [Span, Span];
  const cut = spec.kind === "ah-spline" && spans.length < all.length;
  const source = cut ? partOf(spec, first.first, last.first) : curve;
  const steps = Math.ceil(SAMPLES / spans.length);
  const parameters = spans
    .flatMap(({ start, end }) =>
      Array.from({ length: steps }, (_, at) => start + ((end - start) * at) / steps),
    )
    .concat(last.end);
  // By control point, since a window on a closed spline may meet one twice.
  const byPoint = new Map<number, number[]>();
  for (const [sample, u] of parameters.entries()) {
    for (const [offset, value] of source.basis(u).entries()) {
      const index = ((cut ? first.first : 0) + offset) % spec.points.length;
      const values = byPoint.get(index) ?? [];
      values[sample] = (values[sample] ?? 0) + value;
      byPoint.set(index, values);
    }
  }
  const functions = [...byPoint].map(([index, values]) => ({ index, values }));
  return { start: first.start, end: last.end, spans, parameters, functions };
}

/** The control point whose function passes nearest a place on the plot. */
export function functionAt(
  { parameters, functions }: BasisWindow,
  u: number,
  value: number,
): number | undefined {
  const sample = Math.max(
    0,
    parameters.findLastIndex((other) => other <= u),
  );
  let [best, least]: [number | undefined, number] = [undefined, Infinity];
  for (const { index, values } of functions) {
    const height = values[sample] ?? 0;
    const gap = Math.abs(height - value);
    if (height > 0 && gap < least) [best, least] = [index, gap];
  }
  return best;
}

import { splineSpan } from "../../kinds/ah-spline/span.ts";
import { add, lerp, scale } from "../../numeric/vector.ts";
import type { Point } from "../../spec/types.ts";
import type { Spans } from "./spans.ts";

/** Far past any valid alpha, yet within what a single span's basis can evaluate. */
const VAST = 1e7;

/** This near an end even that alpha is still turning, so the limit is carried on from further in. */
const MARGIN = 1e-5;

/** Where a point tends as one alpha for all intervals grows without bound. */
export function tautLimit(spans: Spans, span: number, t: number): Point {
  const { spec } = spans;
  if (!("degree" in spec)) {
    const inset = Math.min(t, 1 - t);
    if (inset > 0 && inset < MARGIN / 2) {
      const [outer, inner] = [MARGIN, 2 * MARGIN].map((x) => tautLimit(spans, span, t < 0.5 ? x : 1 - x));
      return lerp(outer, inner, inset / MARGIN - 1);
    }
    // The way left falls as 1 / alpha, so doubling the last step covers it.
    const [far, farther] = [VAST, 2 * VAST].map((alpha) => spans.arc(span, () => alpha).point(t));
    return lerp(far, farther, 2);
  }
  if (spec.degree === 1) return spans.arc(span, spans.present).point(t);
  const lengths = spans.window(span).map((interval) => spans.lengths[interval]);
  const shares = t === 1 ? splineShares(lengths.toReversed(), 0).reverse() : splineShares(lengths, t);
  const weighted = shares.map((share, i) => share * (spec.weights?.[spans.active(span, i)] ?? 1));
  const total = weighted.reduce((sum, share) => sum + share);
  return spans
    .net(span)
    .map((point, i) => scale(point, weighted[i] / total))
    .reduce(add);
}

/** The functions tend to the polynomial ones of two degrees less; where those jump, to the jump's middle. */
function splineShares(lengths: number[], t: number): number[] {
  const degree = (lengths.length + 1) / 2;
  if (t === 0 && lengths.slice(1, degree - 1).every((length) => length === 0)) {
    const first = lengths[0] === 0 ? 1 : 0.5;
    return [first, 1 - first, ...new Array<number>(degree - 1).fill(0)];
  }
  const values = new Float64Array(degree - 1).fill(1);
  const inner = lengths.slice(2, -2);
  if (degree > 2) splineSpan({ lengths: inner, alphas: inner.map(() => 0) }).evaluate(t, 0, values);
  return [0, ...values, 0];
}

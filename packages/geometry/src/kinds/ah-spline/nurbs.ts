import { LIMITS } from "../../limits.ts";
import { homogeneousRows, scaleRow } from "../net.ts";
import { piecesOf } from "./bezier-form.ts";
import { chainLike } from "./chain.ts";
import { conicWeight } from "./conic.ts";
import { clamp, insertKnots } from "./insertion.ts";
import {
  type Interval,
  lengthOf,
  opened,
  pieceAlpha,
  type Spline,
  spanIndices,
  toNet,
  toStretch,
} from "./stretch.ts";

/** The most that a conversion multiplies a weight by. CAD programs lose accuracy on wider ranges. */
export const GREATEST_WEIGHT = 1e4;

/** A piece differs from its polynomial by the square of its alpha, which below this is lost in rounding. */
const POLYNOMIAL_ALPHA = 1e-8;

/** The alphas between which one conic arc has a usable weight. */
const [SLACKEST_ARC, TAUTEST_ARC] = [-0.75 * Math.PI, 2 * Math.acosh(GREATEST_WEIGHT)];

export function isPolynomial(interval: Interval): boolean {
  return Math.abs(pieceAlpha(interval)) < POLYNOMIAL_ALPHA;
}

export function splineToNurbs(net: Spline): Spline | undefined {
  const stretch = toStretch(net);
  const flat = (spline: Spline): Spline => ({ ...spline, spec: { ...spline.spec, alpha: 0 } });
  if (stretch.intervals.every(isPolynomial)) return flat(net);
  const spans = spanIndices(stretch).map((index) => stretch.intervals[index]);
  // An alpha outside the domain only sets where the curve's ends are.
  if (spans.every(isPolynomial)) return flat(toNet(clamp(stretch), opened(net)));
  return net.spec.degree === 2 ? conicArcs(net, spans) : undefined;
}

/** Each piece of degree 2 is an arc of a conic. */
function conicArcs(net: Spline, spans: readonly Interval[]): Spline | undefined {
  const cuts = spans.flatMap((span) => {
    const count = Math.ceil(pieceAlpha(span) / (span.alpha < 0 ? SLACKEST_ARC : TAUTEST_ARC));
    const inner = Array.from(
      { length: count - 1 },
      (_, i) => span.start + (lengthOf(span) * (i + 1)) / count,
    );
    return [...new Set(inner)].filter((u) => u > span.start && u < span.end);
  });
  if (2 * (spans.length + cuts.length) >= LIMITS.points) return undefined;
  const refined = insertKnots({ ...net, rows: homogeneousRows(net), rational: true }, cuts, "knots");
  const arcs = piecesOf(toStretch(refined)).map(({ interval, rows, smoothness }) => ({
    interval: { ...interval, alpha: 0 },
    rows: rows.with(1, scaleRow(rows[1], conicWeight(pieceAlpha(interval)))),
    smoothness,
  }));
  const nurbs = chainLike(arcs, { spec: { ...net.spec, alpha: 0 }, rational: true });
  return nurbs.rows.length <= LIMITS.points ? nurbs : undefined;
}

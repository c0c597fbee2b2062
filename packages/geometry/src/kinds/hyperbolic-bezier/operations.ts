import { binomials } from "../../bernstein/binomial.ts";
import type { AhSplineSpec, HyperbolicBezierSpec } from "../../spec/types.ts";
import { bezierToSpline } from "../ah-bezier/operations.ts";
import { chain } from "../ah-spline/chain.ts";
import { LEAST_ALPHA } from "../ah-spline/hat.ts";
import { GREATEST_WEIGHT } from "../ah-spline/nurbs.ts";
import { toNet } from "../ah-spline/stretch.ts";
import { checkResultDegree } from "../degree.ts";
import { cutRows, mixRows, type Net, type Row, scaleRow } from "../net.ts";
import { elevationRatios } from "./elevation.ts";
import { basisFactors, factorRatio, logWeights } from "./factors.ts";

type Hyperbolic = Net<HyperbolicBezierSpec>;

export function elevateHyperbolic(net: Hyperbolic): Hyperbolic {
  checkResultDegree(net.rows.length + 1, "elevating");
  let { rows } = net;
  for (const ratios of elevationRatios(rows.length - 1, net.spec.alpha ?? 0)) {
    const rests = ratios.map((ratio) => 1 - ratio);
    rows = cutRows(rows, ratios, rests);
  }
  return { ...net, rows };
}

export function hyperbolicParts(net: Hyperbolic, cuts: readonly number[]): Hyperbolic[] {
  const { alpha = 0 } = net.spec;
  return cuts.slice(1).map((to, i) => {
    const from = cuts[i];
    const head = headRows(net.rows, alpha, to, 1 - to);
    const rows = headRows(head.toReversed(), alpha, to - from, from).toReversed();
    return { ...net, spec: { ...net.spec, alpha: alpha * (to - from) }, rows };
  });
}

/**
 * The points of the first `kept` of a curve that is `kept + dropped` long. This is de Casteljau's algorithm
 * on its rational form, in logarithms, as the weights span thousands of decades.
 */
function headRows(rows: readonly Row[], alpha: number, kept: number, dropped: number): readonly Row[] {
  if (dropped === 0) return rows;
  const logSinh = (length: number): number =>
    Math.log(length * decayMean(alpha * length)) + (alpha * length) / 2;
  const logOdds = logSinh(kept) - logSinh(dropped);
  const logs = logWeights(rows.length - 1, alpha * (kept + dropped)).map((log, j) => log + j * logOdds);
  return rows.map((_, i) => {
    const greatest = Math.max(...logs.slice(0, i + 1));
    const shares = Array.from(binomials(i), (factor, j) => factor * Math.exp(logs[j] - greatest));
    return mixRows(rows.slice(0, i + 1), shares);
  });
}

/** `(1 - e^-x) / x`, which is 1 at 0. */
function decayMean(x: number): number {
  return x < LEAST_ALPHA ? 1 : -Math.expm1(-x) / x;
}

/** The space holds its own derivatives. Written on the polygon's edges, the formula does not cancel. */
export function hyperbolicDerivative(net: Hyperbolic): Hyperbolic {
  const { alpha = 0 } = net.spec;
  const degree = net.rows.length - 1;
  const factors = basisFactors(degree / 2, degree / 2, alpha);
  const rows = net.rows.map((row, i) => {
    const pull = (j: number, count: number, axis: number): number =>
      j in factors
        ? count * factorRatio(factors[j], factors[i], -1, alpha) * (net.rows[j][axis] - row[axis])
        : 0;
    return row.map(
      (_, axis) => (pull(i + 1, i + 1, axis) - pull(i - 1, degree - i + 1, axis)) / decayMean(alpha),
    );
  });
  return { ...net, rows };
}

/** On three points, or with alpha 0, it is the AH Bézier curve. */
export function hyperbolicToSpline(net: Hyperbolic): Net<AhSplineSpec> | undefined {
  if (net.rows.length > 3 && (net.spec.alpha ?? 0) >= LEAST_ALPHA) return undefined;
  return bezierToSpline({ ...net, spec: { ...net.spec, kind: "ah-bezier" } });
}

export function hyperbolicToNurbs(net: Hyperbolic): Net<AhSplineSpec> {
  const { alpha = 0 } = net.spec;
  const degree = net.rows.length - 1;
  if (alpha < LEAST_ALPHA) return bezierToSpline({ ...net, spec: { kind: "ah-bezier", alpha: 0 } });
  let count = 1;
  while (Math.max(...logWeights(degree, alpha / count)) > Math.log(GREATEST_WEIGHT)) count++;
  const weights = logWeights(degree, alpha / count).map(Math.exp);
  const cuts = Array.from({ length: count + 1 }, (_, i) => i / count);
  const pieces = hyperbolicParts(net, cuts).map(({ rows }, i) => ({
    interval: { start: cuts[i], end: cuts[i + 1], alpha: 0, lap: 0 },
    rows: rows.map((row, j) => scaleRow([...row, 1], weights[j])),
    smoothness: 0,
  }));
  return toNet(chain(pieces), { spec: { alpha: 0 }, rational: true });
}

import { createCurve } from "../../curve/create.ts";
import { knotsOf } from "../../kinds/ah-spline/knots.ts";
import { GREATEST_WEIGHT } from "../../kinds/ah-spline/nurbs.ts";
import { splineParts } from "../../kinds/ah-spline/operations.ts";
import { type Row, scaleRow } from "../../kinds/net.ts";
import { kindOf } from "../../kinds/table.ts";
import type { Point } from "../../spec/types.ts";
import { combine, hasPositiveWeights, rowAt, type SplineStrip, type Strip, shiftBetween } from "./strip.ts";

const ANY_THREE: Point[] = [
  [0, 0],
  [1, 0],
  [0, 1],
];

/** The same shape as a clamped spline with alpha 0, if weights can give it. */
export function exactStrip(strip: Strip, size: number, rounding: number): SplineStrip | undefined {
  const nurbs = kindOf(strip.spec.kind).toNurbs({ ...strip, rational: false });
  if (!nurbs) return conicStrip(strip, size, rounding);
  const knots = knotsOf(nurbs.spec, nurbs.rows.length);
  const domain = [knots[nurbs.spec.closed ? 0 : nurbs.spec.degree], knots[nurbs.rows.length]];
  const [{ spec, rows }] = splineParts(nurbs, domain);
  return {
    spec: { kind: "ah-spline", degree: spec.degree, alpha: 0, knots: [...knotsOf(spec, rows.length)] },
    // The weight that the conversion adds has already multiplied the rows' own.
    rows: rows.map((row) => row.slice(0, strip.rows[0].length)),
  };
}

/** Rational quadratics, if each span needs only the AH functions of degree 2, as a revolved circle's do. */
function conicStrip({ spec, rows }: Strip, size: number, rounding: number): SplineStrip | undefined {
  if (spec.kind !== "ah-bezier" && spec.kind !== "ah-spline") return undefined;
  const basis = kindOf(spec.kind).basis(spec, rows.length);
  const ownKnots = spec.kind === "ah-spline" ? knotsOf(spec, rows.length) : [0, 1];
  const { breaks, width } = basis;
  const arcs: Row[] = [rowAt(basis, rows, 0, breaks[0])];
  for (const [span, end] of breaks.slice(1).entries()) {
    const start = breaks[span];
    const alpha =
      (end - start) *
      (Array.isArray(spec.alpha) ? spec.alpha[ownKnots.lastIndexOf(start)] : (spec.alpha ?? 0));
    const weight = alpha < 0 ? Math.cos(alpha / 2) : Math.cosh(alpha / 2);
    if (weight > GREATEST_WEIGHT || weight < 1 / GREATEST_WEIGHT) return undefined;
    const at = (t: number): Row => rowAt(basis, rows, span, start + t * (end - start));
    const [first, last] = [arcs[arcs.length - 1], at(1)];
    // Halfway, a conic has gone `weight / (1 + weight)` of the way from its chord's middle to its apex.
    const apex = combine([first, at(0.5), last], [-0.5 / weight, 1 + 1 / weight, -0.5 / weight]);
    const conic = createCurve({ kind: "ah-bezier", points: ANY_THREE, alpha });
    for (let k = 0; k <= 2 * width; k++) {
      const t = k / (2 * width);
      if (shiftBetween(at(t), combine([first, apex, last], conic.basis(t)), size) > rounding)
        return undefined;
    }
    arcs.push(scaleRow(apex, weight), last);
  }
  const knots = [breaks[0], ...breaks.flatMap((knot) => [knot, knot]), breaks[breaks.length - 1]];
  return hasPositiveWeights(arcs)
    ? { spec: { kind: "ah-spline", degree: 2, alpha: 0, knots }, rows: arcs }
    : undefined;
}

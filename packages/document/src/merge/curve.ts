import { type CurveSpec, GeometryError, type Point, validateSpec } from "@tautline/geometry";
import {
  type CurveFields,
  isReversal,
  sameCurve,
  sameForm,
  sameNet,
  samePoint,
  samePoints,
  weightsOf,
} from "../compare/likeness.ts";
import { takesAnyCount } from "../layout/net.ts";
import { carryAlpha, mergeAlpha } from "./alpha.ts";
import { itemAt, mergeLists, type Source } from "./lists.ts";
import { each, leadingSide, otherSide, type Settle, SIDES, type Side, type Three } from "./sides.ts";

function matchPoints(curves: Three<CurveFields>, noise: number): Source[] | undefined {
  if (!takesAnyCount(curves.base)) {
    return curves.base.points.map((_, index) => ({ base: index, ours: index, theirs: index }));
  }
  // With its weight, so that removing a point that the other side reweighted is a conflict.
  const nodes = each(curves, ({ points, weights }) =>
    points.map((at, index) => ({ at, weight: weights?.[index] ?? 1 })),
  );
  return mergeLists(
    nodes,
    (first, second) => first.weight === second.weight && samePoint(first.at, second.at, noise),
  );
}

function blend(curves: Three<CurveFields>, noise: number, settle: Settle): CurveFields | undefined {
  const { base, ours, theirs } = curves;
  const reformed = (curve: CurveFields): boolean => !sameForm(base, curve) || isReversal(base, curve, noise);
  const rewrote = { ours: reformed(ours), theirs: reformed(theirs) };

  // After an elevation, a new knot or a reversal, the old control points have no counterparts.
  const relaid = SIDES.find((side) => rewrote[side] && !samePoints(base.points, curves[side].points, noise));
  if (relaid) {
    const other = curves[otherSide(relaid)];
    const fits = sameNet(base, other, noise) || sameNet(ours, theirs, noise);
    const alpha = fits && carryAlpha(curves, rewrote);
    return alpha ? { ...curves[relaid], ...alpha } : undefined;
  }

  const formSide = leadingSide(curves, sameForm);
  const sources = formSide && matchPoints(curves, noise);
  if (!formSide || !sources) return undefined;
  const alpha =
    rewrote.ours || rewrote.theirs ? carryAlpha(curves, rewrote) : mergeAlpha(curves, sources, settle);
  if (!alpha) return undefined;

  const mergePoint = (point: Three<Point>): Point =>
    point[leadingSide(point, (first, second) => samePoint(first, second, noise)) ?? settle("points")];
  const mergeWeight = (weight: Three<number>): number => weight[leadingSide(weight) ?? settle("weights")];
  const [points, weights] = [each(curves, (curve) => curve.points), each(curves, weightsOf)];
  // A matrix's entries constrain each other, so it is one value.
  const matrixSide: Side = leadingSide(each(curves, (curve) => curve.matrix)) ?? settle("matrix");
  return {
    ...curves[formSide],
    ...alpha,
    points: sources.map((source) => itemAt(points, source, mergePoint)),
    weights:
      (ours.weights || theirs.weights) && sources.map((source) => itemAt(weights, source, mergeWeight)),
    matrix: curves[matrixSide].matrix,
  };
}

function valid(fields: CurveFields | undefined): CurveSpec | undefined {
  try {
    return fields && validateSpec(fields);
  } catch (error) {
    if (error instanceof GeometryError) return undefined;
    throw error;
  }
}

/** One curve with both sides' changes, or else one side's whole. */
export function mergeCurve(curves: Three<CurveSpec>, noise: number, settle: Settle): CurveSpec {
  const leading = leadingSide(curves, (first, second) => sameCurve(first, second, noise));
  if (leading) return curves[leading];
  // Given the form, each value is valid by itself. So if both extremes are, every mixture of choices is,
  // and which conflicts there are does not depend on the choices.
  const blendable = SIDES.every((side) => valid(blend(curves, noise, () => side)));
  return blendable ? validateSpec(blend(curves, noise, settle)) : curves[settle("curves")];
}

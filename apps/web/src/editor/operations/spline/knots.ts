import { EditError } from "@tautline/document";
import { type AhSplineSpec, createCurve, insertKnot, type Point } from "@tautline/geometry";
import { alphaOf, type Interval, intervalsOf, knotsOf, usableAlpha } from "./net.ts";
import { undoInsertion } from "./undo-insertion.ts";

export interface Knot {
  readonly value: number;
  readonly multiplicity: number;
}

const known = new WeakMap<AhSplineSpec, Knot[]>();

/** The different knots of the domain, its two ends included. */
export function distinctKnots(spec: AhSplineSpec): Knot[] {
  const cached = known.get(spec);
  if (cached) return cached;
  const knots = knotsOf(spec);
  const [start, end] = [knots[spec.closed ? 0 : spec.degree], knots[spec.points.length]] as [number, number];
  const counts = new Map<number, number>();
  for (const knot of knots) if (knot >= start && knot <= end) counts.set(knot, (counts.get(knot) ?? 0) + 1);
  const distinct = [...counts].map(([value, multiplicity]) => ({ value, multiplicity }));
  known.set(spec, distinct);
  return distinct;
}

/** Moves a knot with all its repeats. A slack interval that grows too long for its alpha gets the nearest. */
export function moveKnot(spec: AhSplineSpec, from: number, to: number): AhSplineSpec {
  const moved = { ...spec, knots: knotsOf(spec).map((knot) => (knot === from ? to : knot)) };
  return { ...moved, alpha: alphaOf(intervalsOf(moved)) };
}

/** Whole-number knots. Each interval keeps its tension, which is alpha times its length. */
export function withUniformKnots(spec: AhSplineSpec): AhSplineSpec {
  const { knots: _, ...rest } = spec;
  const mean = meanTension(spec);
  const tensions = intervalsOf(spec).map(({ alpha, length }) => (length > 0 ? alpha * length : mean));
  return { ...rest, alpha: Array.isArray(spec.alpha) ? tensions : mean };
}

export function meanTension(spec: AhSplineSpec): number {
  const full = intervalsOf(spec).filter(({ length }) => length > 0);
  const [first = 0, ...others] = full.map(({ alpha, length }) => alpha * length);
  return first + others.reduce((sum, tension) => sum + (tension - first), 0) / full.length;
}

/** Takes out one repeat of an inner knot. The shape stays if the knot was not needed, and near it otherwise. */
export function removeKnot(spec: AhSplineSpec, value: number): AhSplineSpec {
  const { points, weights, closed, degree } = spec;
  if (points.length <= (closed ? 3 : degree + 1)) throw new EditError("This spline has no knot to spare.");
  const knots = knotsOf(spec);
  const index = knots.indexOf(value);
  const intervals = intervalsOf(spec);
  const [before, after] = intervals.slice(index - 1) as [Interval, Interval];
  const length = before.length + after.length;
  const alpha = before.alpha + ((after.alpha - before.alpha) * after.length) / length;
  const form = {
    kind: spec.kind,
    degree,
    ...(closed && { closed }),
    knots: knots.toSpliced(index, 1),
    alpha: alphaOf(intervals.toSpliced(index - 1, 2, { length, alpha: usableAlpha({ length, alpha }) })),
  };
  const solve = undoInsertion(
    points.length - 1,
    (probe) => insertKnot(createCurve({ ...form, points: probe }), value).spec.points,
  );
  const newWeights = weights && solve(weights);
  if (newWeights?.some((weight) => weight <= 0)) {
    throw new EditError("Without this knot a weight would not be positive. Even out the weights first.");
  }
  const axes = (points[0] as Point).map((_, axis) =>
    solve(points.map((point, i) => (point[axis] as number) * (weights?.[i] ?? 1))),
  );
  return {
    ...form,
    points: points
      .slice(1)
      .map((_, i) => axes.map((values) => (values[i] as number) / (newWeights?.[i] ?? 1)) as Point),
    ...(newWeights && { weights: newWeights }),
  };
}

export function withMultiplicity(spec: AhSplineSpec, knot: Knot, wanted: number): AhSplineSpec {
  let result = spec;
  for (let count = knot.multiplicity; count > wanted; count--) result = removeKnot(result, knot.value);
  for (let count = knot.multiplicity; count < wanted; count++) {
    result = insertKnot(createCurve(result), knot.value).spec as AhSplineSpec;
  }
  return result;
}

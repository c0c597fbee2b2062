import { expect, test } from "vitest";
import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { add, norm, subtract } from "../numeric/vector.ts";
import { gap } from "../testing/measure.ts";
import { derivativeCurve } from "./derivative.ts";
import { elevate } from "./elevate.ts";
import { exactNurbs } from "./exact-nurbs.ts";
import { close, join, open } from "./join.ts";
import { refine } from "./knots.ts";
import { bezierPieces } from "./pieces.ts";
import { reverse } from "./reverse.ts";
import { split, subcurve } from "./split.ts";
import { breaksOf, deviation, probes, Trial } from "./testing/trials.ts";
import { toSpline } from "./to-spline.ts";

const TRIALS = 250;

/** Runs a check on awkward curves. It gives how far the shape moved, or nothing where it does not apply. */
function keepsShape(name: string, check: (curve: Curve, trial: Trial) => number | undefined) {
  test(name, () => {
    const moves = Array.from({ length: TRIALS }, (_, seed) => {
      const trial = new Trial(seed);
      return { seed, moved: check(trial.curve(), trial) };
    }).filter(({ moved }) => moved !== undefined);
    expect(moves.length).toBeGreaterThan(TRIALS / 10);
    expect(moves.filter(({ moved }) => !(Number(moved) <= 1e-10))).toEqual([]);
  });
}

const isClosed = ({ spec }: Curve) => spec.kind === "ah-spline" && spec.closed === true;

/** Compares span by span at equal fractions, since moved knots are rounded and a short span is fast. */
function spanDeviation(actual: Curve[], expected: Curve[]) {
  expect(actual.length).toBe(expected.length);
  return Math.max(...actual.map((piece, i) => deviation(piece, (t) => expected[i].point(t))));
}

keepsShape("elevate keeps the point at each parameter", (curve) => {
  const raised = elevate(curve);
  expect([raised.spec.kind, raised.domain, isClosed(raised)]).toEqual([
    curve.spec.kind,
    curve.domain,
    isClosed(curve),
  ]);
  return deviation(raised, (u) => curve.point(u));
});

keepsShape("refine keeps the point at each parameter", (curve, trial) => {
  if (!toSpline(curve)) return undefined;
  const knots = [trial.parameter(curve), trial.parameter(curve), trial.parameter(curve)];
  const spare = (u: number) => !breaksOf(curve).includes(u) || !("knots" in curve.spec);
  const added = [...new Set(knots)].filter(spare);
  const refined = refine(curve, added);
  expect(refined.spec.points.length).toBe((toSpline(curve)?.spec.points.length ?? 0) + added.length);
  expect([refined.domain, isClosed(refined)]).toEqual([curve.domain, isClosed(curve)]);
  return Math.max(...[refined, refine(curve)].map((each) => deviation(each, (u) => curve.point(u))));
});

keepsShape("split and subcurve give parts of the same kind", (curve, trial) => {
  const [start, end] = curve.domain;
  const [from, to] = [trial.parameter(curve), trial.parameter(curve)].sort((a, b) => a - b);
  const moved = (part: Curve, low: number, high: number) => {
    expect([part.spec.kind, isClosed(part)]).toEqual([curve.spec.kind, false]);
    const spline = part.spec.kind === "ah-spline";
    expect(part.domain).toEqual(spline ? [low, high] : [0, 1]);
    return deviation(part, (u) => curve.point(spline ? u : low + (high - low) * u));
  };
  const [before, after] = split(curve, to);
  const middle = from < to ? moved(subcurve(curve, from, to), from, to) : 0;
  return Math.max(moved(before, start, to), moved(after, to, end), middle);
});

keepsShape("Bézier pieces are the spans", (curve) => {
  const breaks = breaksOf(curve);
  const pieces = bezierPieces(curve);
  expect(pieces.length).toBe(breaks.length - 1);
  const expected = (u: number) => {
    const i = breaks.findLastIndex((knot) => knot < u);
    return pieces[i].point((u - breaks[i]) / (breaks[i + 1] - breaks[i]));
  };
  return deviation(curve, expected);
});

keepsShape("reverse runs backward on the same domain", (curve) => {
  const reversed = reverse(curve);
  expect([reversed.domain, isClosed(reversed)]).toEqual([curve.domain, isClosed(curve)]);
  const forward = bezierPieces(curve).toReversed();
  return Math.max(
    ...bezierPieces(reversed).map((piece, i) => deviation(piece, (t) => forward[i].point(1 - t))),
  );
});

keepsShape("the derivative curve gives the derivative", (curve) => {
  const { spec } = curve;
  const weighted = "weights" in spec;
  if (weighted && ("degree" in spec ? spec.degree : spec.points.length) > 10) return undefined;
  const source = weighted ? createCurve({ ...spec, alpha: 0 }) : curve;
  const derivative = derivativeCurve(source);
  expect([derivative.domain, isClosed(derivative)]).toEqual([curve.domain, isClosed(curve)]);
  const size = Math.max(1, ...probes(source).map((u) => norm(source.derivative(u))));
  return deviation(derivative, (u) => source.derivative(u)) / size;
});

keepsShape("exactNurbs keeps the shape, with weights that CAD programs take", (curve) => {
  const nurbs = exactNurbs(curve);
  if (nurbs?.spec.kind !== "ah-spline") return undefined;
  expect([nurbs.spec.alpha, nurbs.domain]).toEqual([0, curve.domain]);
  if (!("weights" in curve.spec)) expect(Math.max(1, ...(nurbs.spec.weights ?? []))).toBeLessThanOrEqual(1e4);
  // On a rational piece the parameter agrees at the ends and in the middle.
  const breaks = breaksOf(nurbs);
  const middles = breaks
    .slice(1)
    .flatMap((end, i) => (end - breaks[i] > 1e-3 ? [(breaks[i] + end) / 2] : []));
  return deviation(nurbs, (u) => curve.point(u), [...breaks, ...middles]);
});

keepsShape("join holds both curves, across kinds, degrees and weights", (first, trial) => {
  const other = trial.curve(first.dimension);
  if (isClosed(first) || isClosed(other)) return undefined;
  const shift = subtract(first.point(first.domain[1]), other.point(other.domain[0]));
  const second = createCurve({ ...other.spec, points: other.spec.points.map((point) => add(point, shift)) });
  if (!toSpline(first) || !toSpline(second)) return undefined;
  return spanDeviation(bezierPieces(join(first, second)), [...bezierPieces(first), ...bezierPieces(second)]);
});

keepsShape("open starts a closed spline anywhere, and close undoes it", (curve, trial) => {
  if (!isClosed(curve)) return undefined;
  const u = trial.parameter(curve);
  const opened = open(curve, u);
  const [before, after] = split(curve, u);
  expect([opened.domain[0], isClosed(opened)]).toEqual([u, false]);
  const moved = spanDeviation(bezierPieces(opened), [...bezierPieces(after), ...bezierPieces(before)]);
  // It jumps at a knot of full multiplicity, and then the ends do not meet.
  if (gap(opened.point(u), opened.point(opened.domain[1])) > 1e-6) return moved;
  const closed = close(opened);
  expect([closed.domain, isClosed(closed)]).toEqual([opened.domain, true]);
  return Math.max(
    moved,
    deviation(closed, (t) => opened.point(t)),
  );
});

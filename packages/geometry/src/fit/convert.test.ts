import { expect, test } from "vitest";
import { createCurve } from "../curve/create.ts";
import { distance, norm, scale } from "../numeric/vector.ts";
import type { CurveSpec, Point } from "../spec/types.ts";
import { gap, refusal, scatter } from "../testing/measure.ts";
import { interpolate } from "./interpolate.ts";
import { apart, pointsOn } from "./testing/apart.ts";
import { toCubics } from "./to-cubics.ts";
import { convertToNurbs, toNurbs } from "./to-nurbs.ts";

const circle = interpolate(
  [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ],
  { alpha: -Math.PI / 2, closed: true },
);
const parameters = [-2, -1, 0, 1, 2];
const catenary = interpolate(
  parameters.map((x) => [x, Math.cosh(x)]),
  { alpha: 1, parameters },
);
const offCatenary = ([x, y]: Point) => Math.abs(y - Math.cosh(x)) / Math.cosh(x);
const unit = (vector: Point) => scale(vector, 1 / norm(vector));

test.each<[string, CurveSpec]>([
  ["taut", { kind: "ah-spline", degree: 3, alpha: 1000, points: scatter(6) }],
  ["closed", { kind: "ah-spline", degree: 4, alpha: 3, closed: true, points: scatter(6) }],
  ["weighted", { kind: "ah-bezier", alpha: -3, points: scatter(4), weights: [1, 1e6, 1e-3, 5] }],
  [
    "cornered",
    {
      kind: "ah-spline",
      degree: 3,
      alpha: 2,
      closed: true,
      knots: [0, 1, 1, 1, 2, 3, 4],
      points: scatter(6),
    },
  ],
  ["spatial", { kind: "ah-bezier", alpha: 9, points: scatter(8).map(([x, y], i) => [x, y, i / 4]) }],
])("a %s curve converts within the tolerance, both ways", (_, spec) => {
  const curve = createCurve(spec);
  const [tolerance, accuracy] = [1e-3, 1e-5];
  const { curve: nurbs, deviation } = convertToNurbs(curve, tolerance);
  expect(deviation).toBeLessThanOrEqual(tolerance);
  expect(apart(curve, nurbs, accuracy)).toBeLessThan(deviation + accuracy);
  expect(nurbs.domain).toEqual(curve.domain);
  expect("closed" in nurbs.spec).toBe("closed" in spec);
  const cubics = toCubics(curve, tolerance);
  const knots = [...cubics, 0].flatMap((_, i) => [i, i, i, i]);
  const points = cubics.flatMap((cubic) => cubic.spec.points);
  const joined = createCurve({ kind: "ah-spline", degree: 3, knots, points });
  expect(apart(curve, joined, accuracy)).toBeLessThan(tolerance + accuracy);
});

test("a circle becomes exact rational quadratics", () => {
  const { curve, exact } = convertToNurbs(circle, 0.1);
  expect({ exact, ...curve.spec }).toMatchObject({ exact: true, degree: 2, closed: true });
  for (const point of pointsOn(curve, 99)) expect(norm(point)).toBeCloseTo(1, 13);
});

test.each([
  [1e-3, 3, 7],
  [1e-6, 6, 13],
  [1e-10, 30, 22],
])("a catenary within %d takes few pieces", (tolerance, pieces, points) => {
  const cubics = toCubics(catenary, tolerance);
  const nurbs = toNurbs(catenary, tolerance);
  expect(cubics.length).toBeLessThanOrEqual(pieces);
  expect(nurbs.spec.points.length).toBeLessThanOrEqual(points);
  const samples = [...pointsOn(nurbs, 999), ...cubics.flatMap((cubic) => pointsOn(cubic, 99))];
  expect(Math.max(...samples.map(offCatenary))).toBeLessThanOrEqual(tolerance);
});

test("a circle's cubics are as few as the best arcs allow, and share tangents", () => {
  // The best tangent cubic errs by 1.96e-4 on a quarter, and that goes as the sixth power of the angle.
  const cubics = toCubics(circle, 1e-6);
  expect(cubics).toHaveLength(Math.ceil(4 * (1.96e-4 / 1e-6) ** (1 / 6)));
  cubics.forEach((cubic, i) => {
    const next = cubics[(i + 1) % cubics.length];
    expect(cubic.spec.points[3]).toEqual(next.spec.points[0]);
    expect(distance(unit(cubic.derivative(1)), unit(next.derivative(0)))).toBeLessThan(1e-12);
  });
});

test("a plain cubic and a line stay themselves", () => {
  const plain = toCubics(createCurve({ kind: "ah-bezier", points: scatter(4) }), 1);
  expect(plain.map((cubic) => cubic.spec.points)).toEqual([scatter(4)]);
  const line = toCubics(
    createCurve({
      kind: "ah-bezier",
      alpha: 50,
      points: [
        [0, 5],
        [1, 5],
        [3, 5],
      ],
    }),
    1e-6,
  );
  expect(
    gap(
      line.flatMap((cubic) => cubic.spec.points.flat()),
      [0, 5, 1, 5, 2, 5, 3, 5],
    ),
  ).toBeLessThan(1e-14);
});

test("refuses a tolerance that cannot be kept", () => {
  expect(refusal(() => toNurbs(catenary, -1))).toMatch(/^tolerance must be positive/);
  expect(refusal(() => toCubics(catenary, 1e-15))).toMatch(/^tolerance must be at least/);
});

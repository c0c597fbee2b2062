import { expect, test } from "vitest";
import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import type { AhSplineSpec, Point } from "../spec/types.ts";
import { refusal, scatter } from "../testing/measure.ts";
import { fit } from "./fit.ts";
import { farthest, pointsOn } from "./testing/apart.ts";

const stroke = (path: (t: number) => number[]) =>
  scatter(300).map((jitter, i) => path(i / 299).map((value, axis) => value + jitter[axis]) as Point);

function cornersOf(curve: Curve) {
  const { knots = [], closed } = curve.spec as AhSplineSpec;
  const inner = closed ? knots : knots.slice(4, -4);
  return inner.filter((knot, i) => knot === inner[i + 2]).map((knot) => curve.point(knot));
}

test.each<[string, (t: number) => number[], number, number]>([
  ["line", (t) => [100 * t * t, 0], 0, 6],
  ["wave", (t) => [600 * t, 80 * Math.sin(12 * t)], 0, 14],
  ["zigzag", (t) => [300 * t, 100 * Math.abs(((6 * t) % 2) - 1)], 5, 24],
  ["blunt corner", (t) => [400 * t, Math.max(500 * t - 250, 0)], 1, 10],
])("a jittery %s keeps the tolerance and its corners, with few points", (_, path, corners, most) => {
  const points = stroke(path);
  const curve = fit(points, 2.5);
  expect(farthest(points, curve, 0.01)).toBeLessThan(2.51);
  expect(cornersOf(curve)).toHaveLength(corners);
  expect(curve.spec.points.length).toBeLessThanOrEqual(most);
});

test("closes a loop smoothly, or at its corners", () => {
  const points = stroke((t) => [100 * Math.cos(6.26 * t), 100 * Math.sin(6.26 * t)]);
  const loop = fit(points, 2.5, { closed: true, alpha: -1 });
  expect(loop.spec).toMatchObject({ closed: true, alpha: -1, degree: 3 });
  expect(cornersOf(loop)).toEqual([]);
  expect(farthest(points, loop, 0.01)).toBeLessThan(2.51);
  const square = fit(
    [
      [1, 0],
      [2, 0],
      [2, 2],
      [0, 2],
      [0, 0],
    ],
    0.01,
    { closed: true },
  );
  expect(cornersOf(square)).toEqual([
    [2, 2],
    [0, 2],
    [0, 0],
    [2, 0],
  ]);
});

test("does not swing out across a gap in the data", () => {
  const points = stroke((t) => [100 * t + (t > 0.5 ? 1000 : 0), 0]);
  const line = createCurve({
    kind: "ah-bezier",
    points: [
      [0, 0],
      [1100, 0],
    ],
  });
  expect(farthest(pointsOn(fit(points, 1.5), 500), line, 0.01)).toBeLessThan(10);
});

test.each([3, 9])("degree %i stays near a few scattered points", (degree) => {
  const points = scatter(5);
  const curve = fit(points, 1e-4, { degree, alpha: 50 });
  expect(curve.spec).toMatchObject({ degree });
  expect(
    farthest(pointsOn(curve, 999), createCurve({ kind: "ah-spline", degree: 1, points }), 0.01),
  ).toBeLessThan(0.6);
});

test("stays a cubic when the jitter exceeds the tolerance", () => {
  const points = stroke((t) => [50 * t * t, 0]);
  const curve = fit(points, 0.8);
  expect(curve.spec).toMatchObject({ degree: 3 });
  expect(farthest(points, curve, 0.01)).toBeLessThan(0.81);
});

test("takes equal points, and names a bad argument", () => {
  expect(
    fit(
      [
        [1, 2],
        [1, 2],
        [1, 2],
      ],
      1,
    ).point(0.5),
  ).toEqual([1, 2]);
  expect(refusal(() => fit(scatter(5), 0))).toMatch(/^tolerance must be positive/);
  expect(refusal(() => fit(scatter(5), 1, { cornerAngle: 4 }))).toMatch(/^cornerAngle/);
});

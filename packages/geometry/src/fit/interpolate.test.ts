import { expect, test } from "vitest";
import { gap, refusal, scatter } from "../testing/measure.ts";
import { interpolate } from "./interpolate.ts";
import { farthest, pointsOn } from "./testing/apart.ts";

test.each([1, 2, 3, 4, 5])("degree %i passes through its points, repeated ones too", (degree) => {
  for (const count of [2, 3, 8]) {
    for (const [alpha, closed] of [
      [0, true],
      [-3, false],
      [1000, false],
      [4, true],
    ] as const) {
      const points = scatter(count);
      const curve = interpolate([points[0], ...points, points[count - 1]], { degree, alpha, closed });
      expect(farthest(points, curve, 1e-5)).toBeLessThan(1.1e-5);
    }
  }
});

test("finds a catenary and a circle again from a few of their points", () => {
  const parameters = [-2, -1.2, 0, 0.3, 1, 2];
  const catenary = interpolate(
    parameters.map((x) => [x, Math.cosh(x)]),
    { alpha: 1, parameters },
  );
  for (const [x, y] of pointsOn(catenary, 50)) expect(y).toBeCloseTo(Math.cosh(x), 12);
  const circle = interpolate(
    [
      [1, 0],
      [0, 1],
      [-1, 0],
      [0, -1],
    ],
    { alpha: -Math.PI / 2, closed: true },
  );
  for (const point of pointsOn(circle, 50)) expect(Math.hypot(...point)).toBeCloseTo(1, 12);
});

test("keeps end conditions", () => {
  const hermite = interpolate(
    [
      [0, 0],
      [3, 0],
    ],
    { startTangent: [0, 7], endTangent: [0, -1] },
  );
  expect(gap(hermite.spec.points.flat(), [0, 0, 0, 1, 3, 1, 3, 0])).toBeLessThan(1e-14);
  const natural = interpolate(scatter(6), { naturalEnds: true });
  for (const u of natural.domain) expect(gap(natural.derivative(u, 2), [0, 0])).toBeLessThan(1e-11);
});

test("closes a loop of 10,000 points", () => {
  const points = scatter(10_000);
  const curve = interpolate(points, { closed: true, parameters: "uniform" });
  expect(
    gap(
      points.flatMap((_, i) => curve.point(i)),
      points.flat(),
    ),
  ).toBeLessThan(1e-13);
});

test("names a bad option", () => {
  expect(refusal(() => interpolate(scatter(3), { parameters: [0, 1, 1] }))).toMatch(
    /^parameters\[2\] must rise/,
  );
  expect(refusal(() => interpolate(scatter(3), { startTangent: [0, 0] }))).toMatch(/^startTangent/);
  expect(refusal(() => interpolate(scatter(3), { alpha: -4 }))).toMatch(/^alpha/);
});

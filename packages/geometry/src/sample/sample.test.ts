import { expect, test } from "vitest";
import { createCurve } from "../curve/create.ts";
import CASES from "../fixtures/curves.json";
import { gap, scatter } from "../testing/measure.ts";

// `point` is held to the reference values, and shares no arithmetic with sampling in bulk.
function sampleError(spec, count) {
  const curve = createCurve(spec);
  const [start, end] = curve.domain;
  const points = Array.from({ length: count }, (_, i) =>
    curve.point(i === count - 1 ? end : start + ((end - start) * i) / (count - 1)),
  );
  return gap(curve.sample(count), points.flat());
}

test("samples of every reference curve lie on it", () => {
  for (const { spec } of CASES) expect(sampleError(spec, 211), JSON.stringify(spec)).toBeLessThan(1e-12);
});

test.each([2, 3, 4, 7, 20])(
  "samples of a uniform spline of degree %i lie on it, at any alpha and density",
  (degree) => {
    const flat = scatter(degree + 7);
    for (const alpha of [1e-4 - Math.PI, -3, -1, 0, 1e-9, 2, 24, 200, 1000]) {
      for (const [count, closed] of [
        [60, false],
        [701, false],
        [1500, true],
        [9000, false],
      ]) {
        const points = closed ? flat.map(([x, y]) => [x, y, x * y]) : flat;
        expect(
          sampleError({ kind: "ah-spline", degree, alpha, points, closed }, count),
          `${alpha} ${count}`,
        ).toBeLessThan(1e-12);
      }
    }
  },
);

test("a sample on a gap takes the right-hand side", () => {
  const points = [0, 0, 0, 1, 1, 1].map((y, x) => [x, y]);
  const samples = createCurve({
    kind: "ah-spline",
    degree: 2,
    points,
    knots: [0, 0, 0, 1, 1, 1, 2, 2, 2],
  }).sample(101);
  expect([samples[2 * 49 + 1], samples[2 * 50 + 1]]).toEqual([0, 1]);
});

test("weights of very different sizes keep their digits", () => {
  expect(
    sampleError(
      { kind: "ah-bezier", alpha: 2, points: scatter(6), weights: [1e-9, 1e-9, 1, 1e9, 1, 1] },
      500,
    ),
  ).toBeLessThan(1e-12);
});

import { type CurveSpec, createCurve, deviation, type Point } from "@tautline/geometry";
import { expect, test } from "vitest";
import { exportFile } from "../writing/export-file.ts";
import { toSplines } from "./convert.ts";
import { real } from "./real.ts";
import { isClosed, type Spline } from "./spline.ts";
import { CASES, DOT, designOf, ROUNDING, ring, TOLERANCE, wave } from "./testing/cases.ts";

const convert = (spec: CurveSpec) => toSplines(createCurve(spec), TOLERANCE, 11);

function expectFitForCad({ degree, knots, points, weights }: Spline) {
  expect([knots.length, weights.length]).toEqual([points.length + degree + 1, points.length]);
  expect(degree).toBeLessThanOrEqual(11);
  expect([knots[0], knots[degree], knots[points.length]]).toEqual([0, 0, knots.at(-1)]);
  const inner = knots.slice(1, -1);
  expect(inner.slice(degree).every((knot, at) => knot - inner[at] > 1e-8)).toBe(true);
}

test.each(Object.entries(CASES))("%s is one clamped spline, exact where it can be", (_, { spec, exact }) => {
  const { splines, deviation: claimed } = convert(spec);
  expect(splines).toHaveLength(1);
  expectFitForCad(splines[0]);
  expect(claimed === 0).toBe(exact);
  expect(claimed).toBeLessThanOrEqual(TOLERANCE);
  // The outside readers measure the approximations.
  if (!exact) return;
  const points = splines[0].points.map((point) => point.slice(0, spec.points[0].length) as Point);
  const written = createCurve({ kind: "ah-spline", ...splines[0], points });
  expect(deviation(written, createCurve(spec))).toBeLessThan(ROUNDING);
});

test("a curve that jumps is divided there, and a point is a dot", () => {
  const knots = [0, 0, 0, 1, 1, 1, 2, 2, 2];
  const { splines } = convert({ kind: "ah-spline", degree: 2, points: wave(6), knots });
  splines.forEach(expectFitForCad);
  expect(splines.map(({ points }) => points.map(([x]) => x).join())).toEqual(["0,4,8", "12,16,20"]);
  expect(convert(DOT)).toMatchObject({ splines: [], dots: [[5, 6, 0]] });
  expect(convert({ kind: "ah-bezier", alpha: 3, points: Array(5).fill([1, 1]) }).splines).toEqual([]);
});

test("a pause is a dot only if the curve jumps both to it and from it", () => {
  const points = [0, 0, 1, 1, 5, 5, 7, 8].map((x): Point => [x, 0]);
  const knots = [0, 0, 1, 2, 3, 3, 4, 4, 5, 5];
  const { splines, dots } = convert({ kind: "ah-spline", degree: 1, points, knots });
  expect(splines.map((spline) => spline.points.map(([x]) => x).join())).toEqual(["0,1", "7,8"]);
  expect(dots).toEqual([[5, 0, 0]]);
});

test.each([
  [10_000, 3],
  [14, 13],
])("a closed spline on %d points, of degree %d, stays one closed spline", (count, degree) => {
  const { splines, reduced } = convert({ kind: "ah-spline", degree, closed: true, points: ring(count) });
  expect(splines.map(isClosed)).toEqual([true]);
  expectFitForCad(splines[0]);
  expect(reduced).toBe(degree > 11);
});

test("a tolerance that cannot be kept is refused, with the shape's name", async () => {
  const design = designOf([{ name: "Cable", curves: [CASES.catenary.spec] }]);
  await expect(exportFile(design, "step", { tolerance: 1e-12 })).rejects.toMatchObject({
    name: "FormatError",
    message: expect.stringMatching(/"Cable".*tolerance must be at least/),
  });
});

test("reals keep every digit, and always have a point", () => {
  expect([0, -0, 12, 1 / 3, 1e-7, -2.5e-9, 1e21].map(real).join(" ")).toBe(
    "0.0 0.0 12.0 0.3333333333333333 1.0E-7 -2.5E-9 1.0E+21",
  );
});

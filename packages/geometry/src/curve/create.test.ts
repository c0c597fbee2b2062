import { describe, expect, test } from "vitest";
import { createCurve, LIMITS, neutralMatrix, setMatrixParameter } from "../index.ts";
import { gap, refusal, scatter } from "../testing/measure.ts";

const SPECS = [
  { kind: "ah-bezier", alpha: 3, points: scatter(5) },
  { kind: "ah-bezier", alpha: -2, points: scatter(4), weights: [1, 2, 0.5, 1] },
  {
    kind: "ah-spline",
    degree: 3,
    alpha: 2,
    points: scatter(5),
    knots: [0, 0, 0, 0, 0.1, 0.7, 0.7, 0.7, 0.7],
  },
  {
    kind: "ah-spline",
    degree: 4,
    alpha: -1,
    closed: true,
    points: scatter(3).map(([x, y]) => [x, y, x * y]),
  },
  { kind: "hyperbolic-bezier", alpha: 2, points: scatter(7) },
  { kind: "quasi-bezier", matrix: setMatrixParameter(neutralMatrix(7, 4), 0, 0.9), points: scatter(5) },
];

describe.each(SPECS)("$kind %#", (spec) => {
  const curve = createCurve(spec);
  const [start, end] = curve.domain;

  test("each derivative is the slope of the one before", () => {
    const [u, step] = [start + 0.43 * (end - start), 1e-6];
    for (let order = 1; order <= 8; order++) {
      const [behind, ahead] = [u - step, u + step].map((at) => curve.derivative(at, order - 1));
      const slope = ahead.map((value, axis) => (value - behind[axis]) / (2 * step));
      const size = Math.hypot(...slope, ...ahead);
      expect(gap(curve.derivative(u, order), slope)).toBeLessThanOrEqual(1e-7 * size);
    }
  });

  test("samples of any count are even and end on the last point", () => {
    for (let count = 2; count <= 200; count++) {
      const points = Array.from({ length: count }, (_, i) =>
        curve.point(start + (end - start) * (i / (count - 1))),
      );
      expect(gap(curve.sample(count), points.flat())).toBeLessThan(1e-13);
    }
  });

  test("nothing that a caller writes to can change it", () => {
    const given = structuredClone(spec);
    const copy = createCurve(given);
    given.points[0][0] = 9;
    for (const list of [given.knots, given.weights, given.matrix?.[1], copy.domain]) list?.fill(9);
    for (const cell of copy.cells()) cell.net.fill(9);
    expect(() => copy.spec.points[0].fill(9)).toThrow(TypeError);
    expect(copy.spec).toStrictEqual(spec);
    expect(copy.sample(9)).toEqual(curve.sample(9));
  });

  test("refuses a parameter outside the domain, but not one a rounding error past it", () => {
    for (const u of [start - 1e-9, end + 1e-9, Number.NaN, Number.POSITIVE_INFINITY, "0", undefined]) {
      for (const method of ["point", "derivative", "basis"]) {
        expect(refusal(() => curve[method](u))).toMatch(/^u must lie in the domain/);
      }
    }
    expect(curve.point(end * (1 + Number.EPSILON))).toEqual(curve.point(end));
  });

  test("scales with coordinates as large as the limit", () => {
    const huge = createCurve({ ...spec, points: spec.points.map((p) => p.map((x) => x * LIMITS.magnitude)) });
    const scaledBack = huge.sample(7).map((x) => x / LIMITS.magnitude);
    expect(gap(scaledBack, curve.sample(7))).toBeLessThan(1e-14);
  });
});

test("sample fills the given array, and refuses a bad count or too little room", () => {
  const curve = createCurve(SPECS[0]);
  const out = new Float64Array(8).fill(7);
  expect(curve.sample(3, out)).toBe(out);
  expect([...out]).toEqual([...curve.sample(3), 7, 7]);
  expect(refusal(() => curve.sample(5, out))).toBe("out must have room for 10 numbers, got 8");
  for (const count of [1, 2.5, Number.NaN, 1e12])
    expect(refusal(() => curve.sample(count))).toMatch(/^count/);
});

test("refuses a bad order, and a derivative too large for a double", () => {
  const curve = createCurve({
    kind: "ah-spline",
    degree: 2,
    alpha: 1e9,
    points: scatter(3),
    knots: [0, 0, 0, 1e-7, 1e-7, 1e-7],
  });
  for (const order of [-1, 1.5, Number.NaN, 1e9])
    expect(refusal(() => curve.derivative(0, order))).toMatch(/^order/);
  expect(refusal(() => curve.derivative(0, 100))).toMatch(/overflows/);
});

test("a small curve far from the origin keeps the digits of its derivative", () => {
  const at = (offset) =>
    createCurve({
      kind: "ah-bezier",
      alpha: 3,
      points: [0, 1, 3, 2].map((y, x) => [x + offset, y + offset]),
    });
  expect(gap(at(1e14).derivative(0.3), at(0).derivative(0.3))).toBeLessThan(1e-14);
});

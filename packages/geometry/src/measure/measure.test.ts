import { describe, expect, test } from "vitest";
import { createCurve } from "../curve/create.ts";
import { distance } from "../numeric/vector.ts";
import { gap, refusal, scatter } from "../testing/measure.ts";
import { REFERENCE } from "../testing/reference.ts";
import { area } from "./area.ts";
import { bounds } from "./bounds.ts";
import { curvature } from "./curvature.ts";
import { deviation } from "./deviation.ts";
import { inflections } from "./inflections.ts";
import { leastRadius } from "./least-radius.ts";
import { length, parameterAtLength } from "./length.ts";
import { nearest } from "./nearest.ts";
import { bezier, circle, cusp, parabola, polyline } from "./testing/curves.ts";

const handlesOnEnds = bezier([0, 0], [0, 0], [3, 4], [3, 4]);
const collapsed = bezier([1, 2], [1, 2], [1, 2], [1, 2]);
const vanishingTerm = bezier([0, 0], [-2, -3], [-1, -4], [0, -3]);
const curves = [handlesOnEnds, cusp, vanishingTerm, ...REFERENCE.map(({ spec }) => createCurve(spec))];

function dense(curve, count = 2000) {
  const [start, end] = curve.domain;
  return Array.from({ length: count + 1 }, (_, i) => curve.point(start + ((end - start) * i) / count));
}

describe("nearest", () => {
  test("is never beaten by dense search, and finds points of the curve to rounding", () => {
    for (const curve of curves) {
      const samples = dense(curve);
      for (const [x, y] of scatter(4)) {
        const target = [4 * x, 4 * y, x].slice(0, curve.dimension);
        const least = Math.min(...samples.map((point) => distance(point, target)));
        expect(nearest(curve, target).distance).toBeLessThan(least + 1e-13);
      }
      for (const i of [0, 1, 777, 999, 1000, 2000])
        expect(nearest(curve, samples[i]).distance).toBeLessThan(1e-12);
    }
  });

  test("copes with a circle's centre, a cusp and a jump", () => {
    expect(nearest(circle(2), [0, 0]).distance).toBeCloseTo(2, 14);
    expect(nearest(cusp, cusp.point(0.500002)).distance).toBeLessThan(1e-15);
    const points = polyline([0, 0], [1, 0], [5, 5], [6, 5]).spec.points;
    const broken = createCurve({ kind: "ah-spline", degree: 1, points, knots: [0, 0, 1, 1, 2, 2] });
    expect(nearest(broken, [2, 0]).distance).toBeCloseTo(1, 14);
  });
});

test("bounds are tight and hold every sample", () => {
  expect(gap(bounds(vanishingTerm).min, [-2 / Math.sqrt(3), -27 / 8])).toBeLessThan(1e-15);
  for (const curve of curves) {
    const { min, max } = bounds(curve);
    const outside = dense(curve, 300).flatMap((p) =>
      p.map((x, axis) => Math.max(min[axis] - x, x - max[axis])),
    );
    expect(Math.max(...outside)).toBeLessThan(1e-13);
  }
});

describe("length", () => {
  test("matches closed forms", () => {
    expect(length(handlesOnEnds)).toBeCloseTo(5, 13);
    expect(length(collapsed)).toBe(0);
    expect(length(circle(2))).toBeCloseTo(4 * Math.PI, 13);
    expect(length(parabola, 1, 0.5)).toBeCloseTo(Math.sqrt(5) / 2 + Math.asinh(2) / 4, 14);
    expect(length(cusp)).toBeCloseTo((2 * (13 ** 1.5 - 8)) / 27, 13);
  });

  test.each([1e-200, 1e90])("and area keep their digits at the scale %s", (size) => {
    expect(length(circle(size)) / size).toBeCloseTo(2 * Math.PI, 13);
    expect(area(circle(Math.sqrt(size))) / size).toBeCloseTo(Math.PI, 13);
  });

  test("follows a curve that a huge weight pulls into its corner", () => {
    const { points } = bezier([0, 0], [3, 0], [3, 4]).spec;
    expect(length(createCurve({ kind: "ah-bezier", points, weights: [1, 1e30, 1] }))).toBeCloseTo(7, 12);
  });

  test("is undone by parameterAtLength", () => {
    for (const curve of curves) {
      const part = 0.37 * length(curve);
      const u = parameterAtLength(curve, part);
      const stepOfU = Number.EPSILON * Math.abs(u) * Math.hypot(...curve.derivative(u));
      expect(Math.abs(length(curve, curve.domain[0], u) - part)).toBeLessThan(1e-14 * part + stepOfU);
    }
    expect(parameterAtLength(collapsed, 0)).toBe(0);
  });
});

test("area is signed in 2D, closes by the chord, and is unsigned in 3D", () => {
  expect(area(parabola)).toBeCloseTo(4 / 3, 14);
  expect(area(polyline([0, 0], [0, 1], [1, 1]))).toBe(-0.5);
  expect(area(polyline([0, 0, 0], [0, 3, 4], [2, 3, 4]))).toBeCloseTo(5, 14);
});

test("curvature is signed, and is a limit where the speed vanishes", () => {
  expect(curvature(parabola, 0.5)).toBeCloseTo(2, 14);
  expect(curvature(handlesOnEnds, 0)).toBe(0);
  expect(curvature(collapsed, 0.5)).toBe(0);
  expect(Math.abs(curvature(cusp, 0.5))).toBe(Number.POSITIVE_INFINITY);
  // The parabola y = x², with x = t².
  const halting = [
    [0, 0],
    [0, 0],
    [1 / 6, 0],
    [0.5, 0],
    [1, 1],
  ];
  expect(curvature(bezier(...halting), 0)).toBeCloseTo(2, 12);
  expect(curvature(bezier(...halting.toReversed()), 1)).toBeCloseTo(-2, 12);
});

test("the least radius is 0 at corners and cusps, and infinite on a line", () => {
  expect(leastRadius(parabola).radius).toBeCloseTo(0.5, 13);
  expect(leastRadius(circle(3)).radius).toBeCloseTo(3, 12);
  expect(leastRadius(cusp).radius).toBe(0);
  expect(leastRadius(polyline([0, 0], [1, 0], [1, 1]))).toEqual({ u: 1, radius: 0 });
  expect(leastRadius(handlesOnEnds).radius).toBe(Number.POSITIVE_INFINITY);
});

test("inflections are found in spans, at knots and in 3D, and never in noise", () => {
  const wave = [
    [0, 0],
    [1, 1],
    [2, -1],
    [3, 0],
  ];
  expect(gap(inflections(bezier(...wave)), [0.5])).toBeLessThan(1e-14);
  expect(gap(inflections(bezier(...wave.map(([x, y]) => [x, y, x + y]))), [0.5])).toBeLessThan(1e-14);
  expect(gap(inflections(createCurve({ kind: "ah-spline", degree: 2, points: wave })), [1])).toBeLessThan(
    1e-14,
  );
  const line = bezier(...[0, 0.1, 0.7, 0.3, 1].map((t) => [1e6 + t, t / 3]));
  for (const curve of [line, cusp, circle(1), collapsed]) expect(inflections(curve)).toEqual([]);
});

test("deviation looks both ways, whatever the parameters", () => {
  expect(deviation(circle(2), circle(2.5))).toBeCloseTo(0.5, 13);
  expect(deviation(polyline([-1, 1], [1, 1]), parabola)).toBeCloseTo(1, 13);
  expect(deviation(handlesOnEnds, polyline([3, 4], [0, 0]))).toBeLessThan(1e-14);
});

test("bad arguments are refused by name", () => {
  expect(refusal(() => nearest(cusp, [0, 0, 0]))).toMatch(/^point must/);
  expect(refusal(() => length(cusp, 0, 2))).toMatch(/^to must lie in the domain, 0 to 1/);
  expect(refusal(() => parameterAtLength(cusp, Number.NaN))).toMatch(/^distance must/);
  expect(refusal(() => deviation(cusp, polyline([0, 0, 0], [1, 1, 1])))).toMatch(
    /^b must have the dimension/,
  );
});

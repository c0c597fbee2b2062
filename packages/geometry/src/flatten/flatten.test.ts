import { expect, test } from "vitest";
import { createCurve, flatten } from "../index.ts";
import { distanceToPolyline, gap, refusal, scatter } from "../testing/measure.ts";
import { REFERENCE } from "../testing/reference.ts";

const pairs = (...values) => values.flatMap((x, i) => (i % 2 === 0 ? [[x, values[i + 1]]] : []));

/** Probes every cell, since even samples would step over the fast ends of a taut curve. */
function worstDistance(curve, polyline) {
  const cells = [...curve.cells()];
  const probes = Math.ceil(300 / cells.length) + 2;
  let worst = 0;
  for (const { start, end } of cells) {
    for (let i = 0; i < probes; i++) {
      worst = Math.max(
        worst,
        distanceToPolyline(curve.point(start + ((end - start) * i) / probes), polyline),
      );
    }
  }
  return worst;
}

test("keeps its tolerance and both ends on every reference curve", () => {
  for (const { spec, samples } of REFERENCE) {
    const curve = createCurve(spec);
    const polyline = flatten(curve, 1e-3);
    expect(worstDistance(curve, polyline)).toBeLessThanOrEqual(1e-3);
    expect(gap(polyline.slice(0, curve.dimension), samples[0].point)).toBeLessThan(1e-12);
    expect(gap(polyline.slice(-curve.dimension), samples.at(-1).point)).toBeLessThan(1e-12);
  }
});

test.each([1e-2, 1e-4, 1e-7])(
  "a circle at %d takes at most a third more segments than it must",
  (tolerance) => {
    const points = pairs(1, 0, 0, 1, -1, 0, 0, -1);
    const radius = 2 / Math.PI;
    const polyline = flatten(
      createCurve({ kind: "ah-spline", degree: 3, closed: true, alpha: -Math.PI / 2, points }),
      tolerance,
    );
    const vertices = pairs(...polyline);
    const sags = vertices
      .slice(1)
      .map(([x, y], i) => radius - Math.hypot(x + vertices[i][0], y + vertices[i][1]) / 2);
    expect(Math.max(...vertices.map((vertex) => Math.abs(Math.hypot(...vertex) - radius)))).toBeLessThan(
      1e-14,
    );
    expect(Math.max(...sags)).toBeLessThanOrEqual(tolerance);
    expect(sags.length).toBeLessThanOrEqual(((4 / 3) * Math.PI) / Math.acos(1 - tolerance / radius));
  },
);

test("keeps corners far smaller than the tolerance", () => {
  const points = pairs(0, 0, 1, 0.001, 2, 0, 3, 0.001, 4, 0);
  expect([...flatten(createCurve({ kind: "ah-spline", degree: 1, points }), 10)]).toEqual(points.flat());
  const kinked = createCurve({
    kind: "ah-spline",
    degree: 2,
    alpha: 9,
    points: scatter(5),
    knots: [0, 0, 0, 1, 1, 2, 2, 2],
  });
  expect(
    gap(
      flatten(kinked, 10),
      [0, 2, 4].flatMap((i) => scatter(5)[i]),
    ),
  ).toBeLessThan(1e-15);
});

test("keeps both sides of a break", () => {
  const curve = createCurve({ kind: "ah-spline", degree: 1, points: scatter(4), knots: [0, 0, 1, 1, 2, 2] });
  expect([...flatten(curve, 10)]).toEqual(scatter(4).flat());
});

test("a straight curve, and one collapsed to a point, are one segment", () => {
  for (const points of [pairs(0, 0, 1, 1, 2, 2, 5, 5, 6, 6), Array(5).fill([3, 4])]) {
    const polyline = flatten(createCurve({ kind: "ah-spline", degree: 3, alpha: 40, points }), 1e-6);
    expect(gap(polyline, [...points[0], ...points[4]])).toBeLessThan(1e-14);
  }
});

test("follows a curve that runs along its chord and past the ends", () => {
  const curve = createCurve({ kind: "ah-bezier", points: pairs(0, 0, 9, 0, -8, 0, 1, 0) });
  expect(worstDistance(curve, flatten(curve, 1e-4))).toBeLessThanOrEqual(1e-4);
});

test("finds the legs that extreme weights squeeze into no parameter at all", () => {
  const points = pairs(0, 0, 1, 1, 2, 0);
  const polyline = flatten(
    createCurve({ kind: "ah-bezier", points, weights: [1e-100, 1e100, 1e-100] }),
    1e-3,
  );
  expect(distanceToPolyline(points[1], polyline)).toBeLessThanOrEqual(1e-3);
  expect(polyline.length / 2).toBeLessThanOrEqual(4);
});

test("refuses a tolerance that it cannot keep", () => {
  const curve = createCurve({ kind: "ah-bezier", points: scatter(4) });
  for (const tolerance of [0, -1, Number.NaN, undefined, 1e-15]) {
    expect(refusal(() => flatten(curve, tolerance))).toMatch(/^tolerance must be/);
  }
  const long = createCurve({ kind: "ah-spline", degree: 2, points: scatter(1000) });
  expect(refusal(() => flatten(long, 1e-11))).toMatch(/^tolerance must be larger/);
});

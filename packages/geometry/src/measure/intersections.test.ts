import { expect, test } from "vitest";
import { createCurve } from "../curve/create.ts";
import { gap, refusal, scatter } from "../testing/measure.ts";
import { intersections, selfIntersections } from "./intersections.ts";
import { bezier, circle, cusp, parabola, polyline } from "./testing/curves.ts";

function expectPoints(found, points) {
  expect(found.filter(({ overlapEnd }) => overlapEnd)).toEqual([]);
  expect(
    gap(
      found.flatMap(({ point }) => point),
      points.flat(),
    ),
  ).toBeLessThan(1e-11);
}

function expectOverlap(found, parameters) {
  const ends = found.flatMap(({ u, v, overlapEnd }) => [u, v, overlapEnd?.u, overlapEnd?.v]);
  expect(gap(ends, parameters)).toBeLessThan(1e-9);
}

test("each crossing is found once, on knots and seams too", () => {
  expectPoints(intersections(circle(1), circle(1, 1)), [
    [0.5, Math.sqrt(0.75)],
    [0.5, -Math.sqrt(0.75)],
  ]);
  expectPoints(intersections(circle(1), polyline([-2, 0], [1, 0], [2, 0])), [
    [1, 0],
    [-1, 0],
  ]);
  const wave = [
    [0, 0],
    [1, 9],
    [2, -6],
    [3, 3],
  ];
  expect(intersections(bezier(...wave), bezier(...wave.map(([x, y]) => [y, x])))).toHaveLength(9);
});

test("a tangency is one point, a near miss none, and a shallow cut two", () => {
  const level = (y) => polyline([-0.7, y], [0.9, y]);
  expectPoints(intersections(parabola, level(0)), [[0, 0]]);
  expectPoints(intersections(parabola, level(-1e-8)), []);
  expectPoints(intersections(parabola, level(1e-8)), [
    [-1e-4, 1e-8],
    [1e-4, 1e-8],
  ]);
  expectPoints(intersections(circle(2), circle(1, 1)), [[2, 0]]);
  expectPoints(intersections(circle(1), circle(1 + 1e-8)), []);
});

test("shared ends and collapsed curves meet in one point", () => {
  expectPoints(intersections(parabola, polyline([1, 1], [2, 3])), [[1, 1]]);
  expectPoints(intersections(parabola, bezier([0.5, 0.25], [0.5, 0.25])), [[0.5, 0.25]]);
});

test("an overlap is one result with both ends", () => {
  expectOverlap(intersections(parabola, bezier([2, 4], [1, 0], [0, 0])), [0.5, 1, 1, 0.5]);
  expectOverlap(intersections(circle(1), circle(1)), [0, 0, 4, 4]);
  expectOverlap(intersections(cusp, cusp), [0, 0, 1, 1]);
  expectOverlap(selfIntersections(polyline([0, 0], [2, 0], [1, 0])), [0.5, 2, 1, 1]);
});

test("curves in 3D must meet in space", () => {
  const arch = bezier([-1, 0, 0], [0, 0, 2], [1, 0, 0]);
  expectPoints(intersections(arch, polyline([0.5, -1, 0.75], [0.5, 2, 0.75])), [[0.5, 0, 0.75]]);
  expectPoints(intersections(arch, polyline([0.5, -1, 0.76], [0.5, 2, 0.76])), []);
});

test("a loop crosses itself, and a cusp or a seam does not", () => {
  expectPoints(selfIntersections(bezier([-1, 0], [3, 2], [-3, 2], [1, 0])), [[0, 0.6]]);
  expectPoints(selfIntersections(polyline([0, 0], [1, 1], [1, -1], [-1, 1], [-1, -1], [0, 0])), [[0, 0]]);
  for (const curve of [cusp, circle(1), bezier([1, 1], [1, 1])]) expectPoints(selfIntersections(curve), []);
});

test("a spline crosses a line as often as its samples change sides", () => {
  const curve = createCurve({ kind: "ah-spline", degree: 3, alpha: 5, closed: true, points: scatter(30) });
  const heights = curve.sample(20_000).filter((_, i) => i % 2 === 1);
  const changes = heights.filter((y, i) => i > 0 && y < 0.1 !== heights[i - 1] < 0.1);
  expect(intersections(curve, polyline([-2, 0.1], [2, 0.1]))).toHaveLength(changes.length);
});

test("a tolerance widens what counts as meeting, and must be positive", () => {
  expect(intersections(parabola, polyline([-1, -1e-4], [1, -1e-4]), 1e-3)).toHaveLength(1);
  expect(refusal(() => selfIntersections(cusp, 0))).toMatch(/^tolerance must be positive/);
});

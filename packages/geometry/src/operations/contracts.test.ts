import { expect, test } from "vitest";
import { createCurve } from "../curve/create.ts";
import type { AhSplineSpec, Point } from "../spec/types.ts";
import { gap, refusal, scatter } from "../testing/measure.ts";
import { derivativeCurve } from "./derivative.ts";
import { elevate } from "./elevate.ts";
import { exactNurbs } from "./exact-nurbs.ts";
import { close, join, open } from "./join.ts";
import { insertKnot, refine } from "./knots.ts";
import { reverse } from "./reverse.ts";
import { split, subcurve } from "./split.ts";
import { deviation } from "./testing/trials.ts";
import { transform } from "./transform.ts";

const spline = (count: number, fields: Partial<AhSplineSpec> = {}) =>
  createCurve({ kind: "ah-spline", degree: 3, alpha: 2, points: scatter(count), ...fields });
const bezier = (points: Point[], alpha = 0) => createCurve({ kind: "ah-bezier", points, alpha });
const hyperbolic = (count: number, alpha: number) =>
  createCurve({ kind: "hyperbolic-bezier", points: scatter(count), alpha });

test("elevation adds one point for each span, and no more", () => {
  expect(elevate(spline(6)).spec).toMatchObject({
    degree: 4,
    alpha: 2,
    knots: [0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 3, 3, 3],
  });
  expect(elevate(spline(6, { knots: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9] })).spec.points).toHaveLength(9);
  expect(elevate(spline(5, { closed: true })).spec.points).toHaveLength(10);
  expect(elevate(hyperbolic(5, 3)).spec.points).toHaveLength(7);
});

test.each([90, 1000, -3.14])(
  "elevation to degree 20 holds beside a very short interval (alpha %d)",
  (alpha) => {
    const knots = [...new Array(20).fill(0), 1e-8, ...new Array(20).fill(1)];
    const curve = spline(21, { degree: 19, alpha, knots });
    expect(deviation(elevate(curve), (u) => curve.point(u))).toBeLessThan(1e-10);
  },
);

test("a knot changes only the points around it", () => {
  const curve = spline(12);
  const { points } = insertKnot(curve, 4.5).spec;
  expect([...points.slice(0, 5), ...points.slice(8)]).toEqual(curve.spec.points.toSpliced(5, 2));
});

test.each([false, true])("a knot can be repeated until it stands degree + 1 times (closed: %s)", (closed) => {
  const curve = spline(7, { closed });
  const u = closed ? 7 : 2;
  const full = refine(curve, [u, u, u]);
  expect(deviation(full, (t) => curve.point(t))).toBeLessThan(1e-14);
  expect(deviation(derivativeCurve(full), (t) => curve.derivative(t))).toBeLessThan(1e-13);
  expect(refusal(() => insertKnot(full, u))).toMatch(/^u must leave each knot a multiplicity of at most 4/);
});

test("a collapsed curve far from the origin stays on its point", () => {
  const point: Point = [1e15 / 3, -0.1];
  const [, after] = split(elevate(spline(6, { points: new Array(6).fill(point) })), 0.7);
  expect(after.spec.points).toEqual(after.spec.points.map(() => point));
});

test("reversing twice gives the same spec", () => {
  for (const closed of [false, true]) {
    const curve = spline(6, { closed });
    expect(reverse(reverse(curve)).spec).toEqual(curve.spec);
  }
});

test("a trigonometric spline of degree 2 becomes a rational circle", () => {
  const points: Point[] = [
    [1, 1],
    [-1, 1],
    [-1, -1],
    [1, -1],
  ];
  const nurbs = exactNurbs(spline(4, { points, degree: 2, alpha: -Math.PI / 2, closed: true }));
  const radii = [0.1, 0.9, 1.3, 2.7, 3.99].map((u) => Math.hypot(...(nurbs?.point(u) ?? [])));
  expect(gap(radii, [1, 1, 1, 1, 1])).toBeLessThan(1e-14);
  expect(exactNurbs(spline(5))).toBeUndefined();
});

test("a hyperbolic curve joins through its rational form", () => {
  const curve = hyperbolic(5, 3);
  const end = curve.point(1);
  const joined = join(curve, bezier([end, [2, 2], [3, 0]], 5));
  const [x, y] = [Math.sinh((3 * 0.8) / 2), Math.sinh((3 * 0.2) / 2)];
  expect(gap(joined.point(y / (x + y)), curve.point(0.2))).toBeLessThan(1e-14);
  expect(gap(joined.point(2), [3, 0])).toBeLessThan(1e-14);
});

test("transform takes SVG's numbers and matrix rows", () => {
  const flat = bezier([
    [1, 2],
    [3, 5],
  ]);
  const moved = [
    [1 + 6 + 5, 2 + 8 + 6],
    [3 + 15 + 5, 6 + 20 + 6],
  ];
  expect(transform(flat, [1, 2, 3, 4, 5, 6]).spec.points).toEqual(moved);
  expect(
    transform(flat, [
      [1, 3, 5],
      [2, 4, 6],
    ]).spec.points,
  ).toEqual(moved);
  const lifted = transform(flat, [
    [1, 0, 0, 0],
    [0, 0, 1, 0],
    [0, 1, 0, 7],
  ]);
  expect(lifted.point(0)).toEqual([1, 0, 9]);
  expect(transform(lifted, [2, 0, 0, 2, 0, 1]).point(0)).toEqual([2, 1, 9]);
});

test.each([
  [() => elevate(bezier(scatter(21))), /^degree must be at most 20, but elevating would need 21/],
  [() => elevate(hyperbolic(21, 1)), /^degree must be at most 20, but elevating would need 22/],
  [() => insertKnot(spline(5), Number.NaN), /^u must lie in the domain, 0 to 2, got NaN/],
  [() => insertKnot(hyperbolic(5, 1), 0.5), /^curve must be one that a spline can hold/],
  [() => refine(spline(5), [1, 3]), /^knots\[1\] must lie in the domain/],
  [() => refine(spline(6000)), /^points must number at most 10000, but the result would need 11997/],
  [() => split(spline(5), 2), /^u must lie strictly inside/],
  [() => subcurve(spline(5), 1, 1), /^to must be greater than from/],
  [
    () =>
      join(
        bezier([
          [0, 0],
          [1, 0],
        ]),
        bezier([
          [1, 0.5],
          [2, 0],
        ]),
      ),
    /^second .* the gap is 0.5/,
  ],
  [() => join(spline(5, { closed: true }), spline(5)), /^first must be open/],
  [() => close(spline(5)), /^curve must end where it starts, but the gap is/],
  [() => open(spline(5)), /^curve must be a closed spline/],
  [() => derivativeCurve(spline(4, { weights: [1, 2, 1, 1] })), /^weights must be equal/],
  [() => transform(spline(4), [1, 0, 0, 1]), /^map must be six numbers/],
])("bad arguments are refused by name (%#)", (action, message) => {
  expect(refusal(action)).toMatch(message);
});

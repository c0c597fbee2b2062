import fc from "fast-check";
import { expect, test } from "vitest";
import { createCurve } from "./curve/create.ts";
import { lambdaMatrix } from "./kinds/quasi-bezier/families.ts";
import { distance, dot, lerp, norm } from "./numeric/vector.ts";
import type { CurveSpec, Point } from "./spec/types.ts";

const RUNS = { seed: 2005, numRuns: 100 };
const between = (min: number, max: number) =>
  fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);
const share = between(0, 1);
const point = fc.tuple(between(-1, 1), between(-1, 1));
const polygon = (minLength: number, maxLength: number) => fc.array(point, { minLength, maxLength });
const alpha = fc.oneof(between(-3, 5), between(0, 1000));

const specs: fc.Arbitrary<CurveSpec> = fc.oneof(
  fc.tuple(polygon(2, 12), alpha).map(([points, alpha]): CurveSpec => ({ kind: "ah-bezier", points, alpha })),
  fc
    .tuple(polygon(6, 12), alpha, fc.integer({ min: 1, max: 5 }), fc.boolean())
    .map(
      ([points, alpha, degree, closed]): CurveSpec => ({ kind: "ah-spline", points, alpha, degree, closed }),
    ),
  fc.tuple(polygon(3, 11), alpha).map(
    ([points, alpha]): CurveSpec => ({
      kind: "hyperbolic-bezier",
      points: points.slice(1 - (points.length % 2)),
      alpha: Math.abs(alpha),
    }),
  ),
  // A matrix with two diagonals is totally positive, as variation diminishing needs. Not every valid one is.
  fc.tuple(polygon(3, 9), between(-1, 0.9)).map(
    ([points, lambda]): CurveSpec => ({
      kind: "quasi-bezier",
      points,
      matrix: lambdaMatrix(points.length - 1, new Array(Math.floor((points.length - 1) / 2)).fill(lambda)),
    }),
  ),
);

function pointAt(spec: CurveSpec, s: number) {
  const curve = createCurve(spec);
  return curve.point(s * curve.domain[1]);
}

function forAll(check: (spec: CurveSpec, s: number, direction: Point) => void) {
  return () => fc.assert(fc.property(specs, share, point, check), RUNS);
}

test(
  "the basis is not negative and sums to 1",
  forAll((spec, s) => {
    const curve = createCurve(spec);
    const basis = curve.basis(s * curve.domain[1]);
    expect(Math.min(...basis)).toBeGreaterThan(-1e-14);
    expect(basis.reduce((sum, value) => sum + value)).toBeCloseTo(1, 12);
  }),
);

test(
  "a curve stays in the convex hull",
  forAll((spec, s, direction) => {
    const farthest = Math.max(...spec.points.map((p) => dot(p, direction)));
    expect(dot(pointAt(spec, s), direction)).toBeLessThan(farthest + 1e-12);
  }),
);

test(
  "reversed points give the reversed curve",
  forAll((spec, s) => {
    const points = spec.points.toReversed();
    // A closed spline starts on its first `degree` points, which must stay first.
    if (spec.kind === "ah-spline" && spec.closed) points.unshift(...points.splice(-spec.degree));
    expect(distance(pointAt({ ...spec, points }, 1 - s), pointAt(spec, s))).toBeLessThan(1e-11);
  }),
);

test(
  "an affine map of the points maps the curve",
  forAll((spec, s, [a, b]) => {
    const map = ([x, y]: Point): Point => [a * x + 2 * y + 3, b * y - x, x + y - 1];
    expect(
      distance(pointAt({ ...spec, points: spec.points.map(map) }, s), map(pointAt(spec, s))),
    ).toBeLessThan(1e-12);
  }),
);

test(
  "a line crosses a curve no more often than its polygon",
  forAll((spec, s, direction) => {
    const crossings = (points: Point[], noise: number) => {
      const sides = points.map((p) => dot(p, direction) - s / 4).filter((side) => Math.abs(side) > noise);
      return sides.filter((side, i) => i > 0 && side * sides[i - 1] < 0).length;
    };
    const curve = createCurve(spec);
    const samples = Array.from({ length: 65 }, (_, i) => curve.point((i / 64) * curve.domain[1]));
    const edges = spec.kind === "ah-spline" && spec.closed ? [...spec.points, spec.points[0]] : spec.points;
    expect(crossings(samples, 1e-12)).toBeLessThanOrEqual(crossings(edges, 0));
  }),
);

test("a knot of multiplicity r keeps degree - r derivatives continuous", () => {
  const multiplicity = fc.integer({ min: 1, max: 4 });
  fc.assert(
    fc.property(polygon(9, 9), multiplicity, between(-3, 9), between(-1, 9), (all, r, left, right) => {
      const knots = [-1, -1, -1, -1, -1, ...new Array(r).fill(0), 2, 2, 2, 2, 2];
      const alpha = knots.slice(1).map((end) => (end > 0 ? right : left));
      const curve = createCurve({ kind: "ah-spline", degree: 4, points: all.slice(0, 5 + r), knots, alpha });
      expect(distance(curve.point(-1e-14), curve.point(0))).toBeLessThan(1e-11);
      // The derivative of order degree - 1 is a sum of degree-1 functions, which are continuous for any alphas.
      for (let order = 1; order <= 4 - r; order++) {
        const after = curve.derivative(0, order);
        expect(distance(curve.derivative(-1e-14, order), after)).toBeLessThan(1e-9 * (1 + norm(after)));
      }
    }),
    RUNS,
  );
});

test(
  "a small alpha nears the polynomial curve",
  forAll((spec, s) => {
    if (spec.kind === "quasi-bezier") return;
    expect(distance(pointAt({ ...spec, alpha: 1e-6 }, s), pointAt({ ...spec, alpha: 0 }, s))).toBeLessThan(
      1e-10,
    );
  }),
);

test("a large alpha pulls a cubic spline onto its polygon", () => {
  fc.assert(
    fc.property(polygon(4, 4), share, (points, u) => {
      const curve = createCurve({ kind: "ah-spline", degree: 3, closed: true, alpha: 1000, points });
      expect(distance(curve.point(u), lerp(points[1], points[2], u))).toBeLessThan(3e-3);
    }),
    RUNS,
  );
});

test("end knots repeated past degree + 1 are refused by name", () => {
  const points = Array.from({ length: 5 }, (_, i): Point => [i, i % 2]);
  expect(() =>
    createCurve({ kind: "ah-spline", degree: 2, points, knots: [0, 0, 0, 0, 1, 1, 1, 1] }),
  ).toThrow(/^knots/);
});

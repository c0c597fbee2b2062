import { expect, test } from "vitest";
import { createCurve, LIMITS } from "../../index.ts";
import { gap, scatter } from "../../testing/measure.ts";

const spline = (fields) => createCurve({ kind: "ah-spline", ...fields });

test.each([3, 4, 12])("a closed cubic on a regular %i-gon is a circle, in every derivative", (count) => {
  const angle = (2 * Math.PI) / count;
  const points = Array.from({ length: count }, (_, i) => [Math.cos(i * angle), Math.sin(i * angle)]);
  const curve = spline({ degree: 3, closed: true, alpha: -angle, points });
  for (let order = 0; order < 9; order++) {
    for (const u of [0, 0.3, 2.5, count]) {
      const radius = (Math.sin(angle) / angle) * angle ** order;
      const phase = angle * (u + 1) + (order * Math.PI) / 2;
      const expected = [radius * Math.cos(phase), radius * Math.sin(phase)];
      expect(gap(curve.derivative(u, order), expected)).toBeLessThan(1e-13 * radius);
    }
  }
});

test("clamped knots with noise start and end on the end points", () => {
  const points = scatter(5);
  const curve = spline({ degree: 3, alpha: 2, points, knots: [-3.4e-13, 0, 0, 0, 1, 2, 2, 2, 2 + 1e-13] });
  expect([...curve.sample(2)]).toEqual([...points[0], ...points[4]]);
});

test("at a knot that breaks the curve, the point is the right-hand one", () => {
  const points = scatter(6);
  const curve = spline({ degree: 2, alpha: 3, points, knots: [0, 0, 0, 1, 1, 1, 2, 2, 2] });
  expect(curve.point(1)).toEqual(points[3]);
  expect(gap(curve.point(1 - 1e-15), points[2])).toBeLessThan(1e-13);
});

test("the alphas of empty intervals are ignored", () => {
  const curve = spline({ degree: 2, points: scatter(3), alpha: [-50, 1e9, 4, -50, 1e9] });
  expect(curve.sample(9)).toEqual(createCurve({ kind: "ah-bezier", alpha: 4, points: scatter(3) }).sample(9));
});

test.each([2, 3])(
  "a closed spline of high degree on %i points equals one that goes round many times",
  (count) => {
    const points = scatter(count);
    const once = spline({ degree: 9, closed: true, alpha: 5, points });
    const often = spline({ degree: 9, closed: true, alpha: 5, points: Array(10).fill(points).flat() });
    for (const u of [0, 0.7, count]) expect(gap(once.point(u), often.point(u))).toBeLessThan(1e-15);
    expect(once.basis(0.7).reduce((sum, value) => sum + value)).toBeCloseTo(1, 14);
  },
);

test("a spline at every limit agrees with the short one on the same neighbourhood", () => {
  const { degree, points: count, alphaLength: alpha } = LIMITS;
  const points = scatter(count);
  const knots = Array.from({ length: count + degree + 1 }, (_, i) => 0.7 * i + 0.14 * Math.sin(i * i));
  const long = spline({ degree, alpha, points, knots });
  const short = spline({ degree, alpha, points: points.slice(5000, 5021), knots: knots.slice(5000, 5042) });
  const u = short.domain[0] + 0.1;
  expect(gap(long.point(u), short.point(u))).toBe(0);
});

test.each([5e-324, 1e-200, -1e-200, 1e-90])("an alpha of %d gives the polynomial curve", (alpha) => {
  const plain = createCurve({ kind: "ah-bezier", points: scatter(7) }).sample(9);
  expect(gap(spline({ degree: 6, alpha, points: scatter(7) }).sample(9), plain)).toBeLessThan(1e-14);
  const hyperbolic = createCurve({ kind: "hyperbolic-bezier", alpha: Math.abs(alpha), points: scatter(7) });
  expect(gap(hyperbolic.sample(9), plain)).toBeLessThan(1e-14);
});

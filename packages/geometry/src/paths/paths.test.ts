import { describe, expect, it } from "vitest";
import { createCurve } from "../curve/create.ts";
import { neutralMatrix } from "../kinds/quasi-bezier/matrix.ts";
import { setMatrixParameter } from "../kinds/quasi-bezier/parameters.ts";
import { distance, distanceToSegment, lerp, sizeOf } from "../numeric/vector.ts";
import { Trial } from "../operations/testing/trials.ts";
import type { Point } from "../spec/types.ts";
import { passThrough, path, reachableRegion } from "./paths.ts";

const q: Point[] = [
  [0, 0],
  [1, 3],
  [4, 4],
  [6, -1],
];
const five: Point[] = [...q, [8, 2]];
const knots = [-3, -2, -1, 0, 1, 2, 3, 4];
const uniform = (alpha: number) => createCurve({ kind: "ah-spline", degree: 3, points: q, knots, alpha });
const bezier = (alpha: number) => createCurve({ kind: "ah-bezier", points: q, alpha });
const quasi = (m: number) =>
  createCurve({ kind: "quasi-bezier", points: q, matrix: setMatrixParameter(neutralMatrix(4, 3), 0, m) });
const mid = (i: number, j: number) => lerp(q[i], q[j], 0.5);

describe("path", () => {
  it("follows the closed form of a uniform cubic", () => {
    const [alpha, t] = [2, 0.6];
    const d = alpha * (1 - Math.cosh(alpha));
    const z3 = (x: number) => (x - Math.sinh(x)) / (2 * d);
    const z2 = (x: number) => z3(alpha - x) + (Math.sinh(x) - x * Math.cosh(alpha)) / d;
    const values = uniform(alpha).basis(t / alpha);
    for (const [i, z] of [z3(alpha - t), z2(alpha - t), z2(t), z3(t)].entries())
      expect(values[i]).toBeCloseTo(z, 13);
  });

  it.each([0, 0.2, 0.5, 1])("runs from the B-spline to the polygon at %f, near its line", (r) => {
    const { limits, line } = path(uniform(3), r);
    expect(distance(limits[0], uniform(0).point(r))).toBeLessThan(1e-12);
    expect(distance(limits[1], lerp(q[1], q[2], r))).toBeLessThan(1e-12);
    expect(line.deviation).toBeLessThan(0.0057 * distance(q[3], q[0]));
  });

  it("tends to the inner edge of a cubic Bézier curve, even next to an end", () => {
    expect(distance(path(bezier(0), 1e-7).limits[1], lerp(q[1], q[2], 1e-7))).toBeLessThan(1e-9);
  });

  it("tends to the middle point of a hyperbolic curve", () => {
    const { limits } = path(createCurve({ kind: "hyperbolic-bezier", points: five }), 0.3);
    expect(distance(limits[1], five[2])).toBeLessThan(1e-12);
  });

  it("is straight at the ends and the middle of a span", () => {
    const lines = [
      [q[1], mid(0, 2)],
      [mid(0, 3), mid(1, 2)],
      [q[2], mid(1, 3)],
    ];
    for (const [i, [a, b]] of lines.entries()) {
      for (const point of path(uniform(0), i / 2).points)
        expect(distanceToSegment(point, a, b)).toBeLessThan(1e-12);
    }
  });

  it("is straight at the middle of a cubic Bézier curve", () => {
    for (const point of path(bezier(0), 0.5).points)
      expect(distanceToSegment(point, mid(0, 3), mid(1, 2))).toBeLessThan(1e-12);
    const outer = (1.5 - Math.sinh(1.5)) / (3 - Math.sinh(3));
    expect(distance(bezier(3).point(0.5), lerp(mid(1, 2), mid(0, 3), 2 * outer))).toBeLessThan(1e-12);
  });

  it("strays from its line by a squared 1.97e-6 at most, in basis values", () => {
    let peak = 0;
    for (let alpha = 0.2; alpha < 30; alpha += 0.2) {
      for (let r = 0.01; r < 0.5; r += 0.01) {
        const [at, plain] = [alpha, 0].map((value) => uniform(value).basis(r) as Point);
        peak = Math.max(peak, distanceToSegment(at, plain, [0, 1 - r, r, 0] as number[] as Point) ** 2);
      }
    }
    expect(peak).toBeCloseTo(1.97e-6, 8);
  });
});

describe("reachableRegion", () => {
  const winding = (outlines: Point[][], [x, y]: Point) =>
    outlines
      .flatMap((outline) => outline.map((a, i) => [a, outline[(i + 1) % outline.length]]))
      .filter(([a, b]) => a[1] > y !== b[1] > y && a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]) > x)
      .reduce((sum, [a, b]) => sum + Math.sign(b[1] - a[1]), 0);

  it.each([
    [bezier(0), bezier(5)],
    [uniform(0), uniform(-2)],
    [quasi(0.1), quasi(0.5)],
  ])("covers another member, and not a far point (%#)", (curve, other) => {
    const { outlines } = reachableRegion(curve);
    for (const u of [0.3, 0.52, 0.7]) expect(winding(outlines, other.point(u))).toBeGreaterThan(0);
    expect(winding(outlines, [2, -0.9])).toBe(0);
  });
});

describe("passThrough", () => {
  it.each(Array.from({ length: 24 }, (_, seed) => seed))(
    "finds a point of awkward curve %i again",
    (seed) => {
      const trial = new Trial(seed);
      const original = trial.curve();
      const { spec } = original;
      const reset =
        "matrix" in spec
          ? { matrix: neutralMatrix(spec.points.length, spec.points.length - 1) }
          : { alpha: 0 };
      const target = original.point(trial.parameter(original));
      const { curve, u } = passThrough(createCurve({ ...spec, ...reset }), target);
      expect(distance(curve.point(u), target)).toBeLessThan(1e-9 * sizeOf(spec.points));
      expect(curve.spec.points).toEqual(spec.points);
    },
  );

  it("stops at the nearest reachable point", () => {
    const target: Point = [2.5, 6];
    const taut = bezier(1000);
    const sampled = Math.min(
      ...Array.from({ length: 2001 }, (_, i) => distance(taut.point(i / 2000), target)),
    );
    expect(passThrough(bezier(0), target).distance).toBeCloseTo(sampled, 5);
  });

  it("leaves the alphas beyond a local stretch alone", () => {
    const points = Array.from({ length: 13 }, (_, i): Point => [i, i % 2]);
    const spline = (alpha: number) => createCurve({ kind: "ah-spline", degree: 3, points, alpha });
    const result = passThrough(spline(1), spline(4).point(5.2), { scope: "local", around: 5.2 });
    const four = expect.closeTo(4, 6);
    expect(result.curve.spec).toMatchObject({
      alpha: [1, 1, 1, 1, 1, 1, four, four, four, four, four, 1, 1, 1, 1, 1],
    });
  });

  it("names a bad argument", () => {
    expect(() => passThrough(bezier(0), [1, 2, 3])).toThrow(/^point /);
    expect(() => passThrough(bezier(0), [1, 2], { near: 2 })).toThrow(/^near /);
    expect(() => reachableRegion(uniform(0), { scope: "local" })).toThrow(/^around /);
  });
});

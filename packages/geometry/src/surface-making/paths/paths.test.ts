import { describe, expect, it } from "vitest";
import { neutralMatrix } from "../../kinds/quasi-bezier/matrix.ts";
import { setMatrixParameter } from "../../kinds/quasi-bezier/parameters.ts";
import { distance, distanceToSegment } from "../../numeric/vector.ts";
import { tensionOf } from "../../paths/alpha/tension.ts";
import type { BasisSpec, Point } from "../../spec/types.ts";
import { createSurface } from "../../surface/index.ts";
import type { Surface, TensorSpec, TSplineSpec } from "../../surface/types.ts";
import { refineLocally, toTSpline } from "../../t-spline/index.ts";
import { sphere } from "../shapes.ts";
import { passThroughSurface, surfacePath } from "./paths.ts";

const points = Array.from({ length: 5 }, (_, i) =>
  Array.from(
    { length: 5 },
    (_, j): Point => [i + 0.2 * Math.sin(3 * j), Math.sin(2 * i + j) + Math.cos(i * j), j],
  ),
);
const weights = points.map((row, i) => row.map((_, j) => 1 + ((i + 2 * j) % 3) / 2));
const tensor = (u: BasisSpec, v: BasisSpec, more = {}) =>
  createSurface({ kind: "tensor", u, v, points, ...more });
const cubic = (alpha: number | number[], more = {}): BasisSpec => ({
  kind: "ah-spline",
  degree: 3,
  alpha,
  ...more,
});
const matrix = (m: number): BasisSpec => ({
  kind: "quasi-bezier",
  matrix: setMatrixParameter(neutralMatrix(5, 4), 0, m),
});
const refined = refineLocally(toTSpline(tensor(cubic(0), cubic(0))), 0.5, 1).spec as TSplineSpec;

/** Each takes two numbers from 0 to 8, and starts from 1 and 1. */
const families: Record<string, (a: number, b: number) => Surface> = {
  cubics: (a, b) => tensor(cubic(a - 1), cubic(b - 2)),
  "Bézier kinds with weights": (a, b) =>
    tensor(
      { kind: "ah-bezier", alpha: a, weights: [1, 2, 1, 3, 1] },
      { kind: "hyperbolic-bezier", alpha: b },
      { weights },
    ),
  "a closed direction": (a, b) => tensor(cubic(a - 2, { closed: true }), cubic(b)),
  "degree 1": (a) => tensor({ kind: "ah-spline", degree: 1 }, cubic(a)),
  "alphas for each interval": (a, b) => tensor(cubic(new Array(8).fill(a)), cubic(b)),
  "a matrix": (a, b) => tensor(matrix(a / 9), cubic(b)),
  "a T-spline": (alpha, beta) => createSurface({ ...refined, alpha, beta }),
};

const placeOn = ({ domain }: Surface, s: number, t: number): [number, number] => [
  s * domain.u[1],
  t * domain.v[1],
];

describe("passThroughSurface", () => {
  it.each(Object.keys(families))("recovers a surface through a point: %s", (name) => {
    const start = families[name](1, 1);
    for (let k = 1; k <= 6; k++) {
      const [a, b, s, t] = [2, 3, 5, 7].map((prime) => (k * Math.sqrt(prime)) % 1);
      const at = placeOn(start, k === 1 ? 0 : s, t);
      const target = families[name](8 * a, 8 * b).point(...at);
      for (const options of [{}, { near: at }]) {
        const { surface, u, v } = passThroughSurface(start, target, options);
        expect(distance(surface.point(u, v), target), `case ${k}`).toBeLessThan(1e-9);
        expect([surface.spec.points, surface.spec.weights]).toEqual([start.spec.points, start.spec.weights]);
      }
    }
  });

  it("changes nothing for a point of the surface", () => {
    const start = families.cubics(3, 3);
    expect(passThroughSurface(start, start.point(0.4, 1.2), { near: [0.5, 1.1] }).surface).toBe(start);
  });

  it("changes the alphas less than either would have to alone", () => {
    const [start, target] = [tensor(cubic(0), cubic(0)), tensor(cubic(1.5), cubic(1.5)).point(1, 1)];
    const change = (only?: "u" | "v") => {
      const pulled = passThroughSurface(start, target, { near: [1, 1], ...(only && { only }) });
      const { u, v } = pulled.surface.spec as TensorSpec;
      const tensions = [u, v].map((basis) => tensionOf((basis as { alpha: number }).alpha));
      return pulled.distance < 1e-9 ? Math.hypot(...tensions) : Number.POSITIVE_INFINITY;
    };
    expect(change()).toBeLessThan(Math.min(change("u"), change("v"), Math.SQRT2 * tensionOf(1.5)));
  });

  it("keeps a revolved surface round when only u may change, across its seam too", () => {
    const ball = sphere({ radius: 1 });
    const {
      surface,
      distance: miss,
      v,
    } = passThroughSurface(ball, [1.05, 0, -0.02], { only: "u", near: [2, 0.1] });
    expect([miss < 1e-9, v > 7]).toEqual([true, true]);
    expect((surface.spec as TensorSpec).v).toEqual((ball.spec as TensorSpec).v);
  });

  it("keeps tauter intervals tauter", () => {
    const start = tensor(cubic([0, 0, 0, 1, 5, 0, 0, 0]), cubic(0));
    const target = surfacePath(start, 1, 1, "u").points.at(-12) as Point;
    const { surface, distance: miss } = passThroughSurface(start, target, { only: "u" });
    const { alpha } = (surface.spec as TensorSpec).u as { alpha: number[] };
    expect(miss).toBeLessThan(1e-9);
    expect(tensionOf(alpha[4]) - tensionOf(alpha[3])).toBeCloseTo(tensionOf(5) - tensionOf(1), 9);
  });

  it("comes as near as it can to a point out of reach", () => {
    const peak = points.map((row, i) => row.map((_, j): Point => [i, Number(i === 2 && j === 2), j]));
    const hill = (alpha: number) => tensor(cubic(alpha), cubic(alpha), { points: peak });
    for (const options of [{}, { near: [0.8, 1.3] as const }]) {
      const { distance: miss } = passThroughSurface(hill(0), [2, 3, 2], options);
      expect(miss).toBeCloseTo(3 - hill(1000).point(1, 1)[1], 6);
    }
  });

  it("names bad input", () => {
    const start = families.cubics(1, 1);
    expect(() => passThroughSurface(start, [0, Number.NaN, 0])).toThrow("point[1] must be a finite number");
    expect(() => passThroughSurface(start, [0, 0, 0], { near: [9, 0] })).toThrow(
      "near[0] must lie in the domain",
    );
    expect(() => passThroughSurface(start, [0, 0, 0], { only: "w" as never })).toThrow(
      'only must be "u" or "v"',
    );
  });
});

describe("surfacePath", () => {
  it.each(Object.keys(families))("holds the point at every value of the parameter: %s", (name) => {
    const at = placeOn(families[name](1, 1), 0.3, 0.6);
    for (const direction of ["u", "v"] as const) {
      const path = surfacePath(families[name](1, 1), ...at, direction).points;
      for (const value of [0, 1, 2.7, 8]) {
        const first = direction === (name === "degree 1" ? "v" : "u");
        const point = families[name](first ? value : 1, first ? 1 : value).point(...at);
        expect(
          Math.min(...path.slice(1).map((end, i) => distanceToSegment(point, path[i], end))),
        ).toBeLessThan(1e-3);
      }
    }
  });
});

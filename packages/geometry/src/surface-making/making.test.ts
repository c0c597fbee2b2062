import { describe, expect, it } from "vitest";
import { createCurve } from "../curve/create.ts";
import { cross } from "../measure/direction.ts";
import { add, distance, dot, norm, subtract } from "../numeric/vector.ts";
import { circle } from "../shapes/ellipse.ts";
import { line } from "../shapes/straight.ts";
import type { CurveSpec, Point } from "../spec/types.ts";
import type { Point3, Surface } from "../surface/types.ts";
import {
  catenoid,
  extrude,
  helicoid,
  hyperbolicParaboloid,
  hyperboloid,
  revolve,
  sphere,
  torus,
} from "./index.ts";
import { inSpace } from "./space.ts";

const points: Point[] = [
  [1, 0],
  [3, 1],
  [0.5, 2],
  [2, 3],
  [1, 5],
];
const profiles: CurveSpec[] = [
  { kind: "ah-bezier", points, alpha: 7, weights: [1, 2, 0.5, 3, 1] },
  { kind: "ah-spline", points, degree: 2, closed: true, alpha: [1, -2, 0, 30, 2] },
  { kind: "hyperbolic-bezier", points, alpha: 3 },
];

function worst(surface: Surface, measure: (point: Point3, u: number, v: number) => number): number {
  const shares = [0.003, 0.13, 0.31, 0.5, 0.77, 0.9, 0.998];
  const [us, vs] = [surface.domain.u, surface.domain.v].map(([a, b]) => shares.map((t) => a + (b - a) * t));
  return Math.max(...us.flatMap((u) => vs.map((v) => Math.abs(measure(surface.point(u, v), u, v)))));
}

const normalAt = (surface: Surface, u: number, v: number) =>
  cross(surface.derivative(u, v, 1, 0), surface.derivative(u, v, 0, 1));

function meanCurvature(surface: Surface, u: number, v: number) {
  const [a, b, n] = [surface.derivative(u, v, 1, 0), surface.derivative(u, v, 0, 1), normalAt(surface, u, v)];
  const second = (order: number) => dot(surface.derivative(u, v, order, 2 - order), n);
  return (second(2) * dot(b, b) - 2 * second(1) * dot(a, b) + second(0) * dot(a, a)) / (2 * norm(n) ** 3);
}

describe("revolve and extrude", () => {
  it.each(profiles)("turn and slide a $kind, which keeps its basis", (spec) => {
    const curve = createCurve(spec);
    const { points: _, ...basis } = spec;
    const origin: Point = [-1, 2, 0.5];
    const axis: Point = [2 / 7, 6 / 7, 3 / 7];
    for (const angle of [1e-4, 1, -4, 6.28]) {
      const surface = revolve(curve, { origin, axis: [2, 6, 3], angle });
      const miss = worst(surface, (point, u, v) => {
        const t = (angle * v) / surface.domain.v[1];
        const arm = subtract(inSpace(curve.point(u)), origin);
        const [side, along] = [cross(axis, arm), dot(axis, arm) * (1 - Math.cos(t))];
        const turned = arm.map((x, i) => x * Math.cos(t) + side[i] * Math.sin(t) + axis[i] * along);
        return distance(point, add(origin, turned as Point));
      });
      expect(miss).toBeLessThan(1e-13);
      expect(surface.spec).toMatchObject({ u: basis, v: { degree: 3 } });
    }
    const wall = extrude(curve, [1, 0, 2]);
    expect(wall.spec).toMatchObject({ u: basis });
    expect(worst(wall, (p, u, v) => distance(p, add(inSpace(curve.point(u)), [v, 0, 2 * v])))).toBeLessThan(
      1e-14,
    );
  });

  it("closes a full turn and faces it outward, however the profile was drawn", () => {
    for (const profile of [line([2, 0], [2, 1]), line([2, 1], [2, 0]), line([-2, 0], [-2, 1])]) {
      const tube = revolve(profile);
      expect(tube.spec).toMatchObject({ v: { closed: true } });
      expect(distance(tube.point(0.5, 0), inSpace(profile.point(0.5)))).toBeLessThan(1e-14);
      expect(dot(normalAt(tube, 0.5, 1.3), tube.point(0.5, 1.3))).toBeGreaterThan(0);
    }
  });

  it("refuses what sweeps nothing", () => {
    const ring = circle({ radius: 1, center: [3, 0] });
    expect(() => revolve(ring, { angle: 0 })).toThrow("angle must not be 0");
    expect(() => revolve(ring, { angle: 7 })).toThrow("at most a full turn");
    expect(() => revolve(ring, { axis: [0, 0] })).toThrow("axis must have a direction");
    expect(() => revolve(line([0, 0], [0, 4]))).toThrow("along the axis");
    expect(() => revolve(ring.spec as never)).toThrow("curve must be a curve");
    expect(() => extrude(ring, [0, 0, 0])).toThrow("vector must have a direction");
  });
});

describe("exact surfaces", () => {
  const { hypot, cosh, cos, sin, PI } = Math;
  const spiral = helicoid({ radius: 3, innerRadius: -1, pitch: 2, turns: -1.7 });
  const neck = catenoid({ radius: 1.5, height: 5 });
  // Each equation grows outward.
  const cases: [string, Surface, (point: Point) => number][] = [
    ["sphere", sphere({ radius: 2, center: [1, 2, 3], rotation: 1 }), (p) => distance(p, [1, 2, 3]) - 2],
    ["torus", torus({ radius: 3, tubeRadius: 1 }), ([x, y, z = 0]) => hypot(hypot(x, z) - 3, y) - 1],
    [
      "hyperboloid",
      hyperboloid({ a: 2, b: 3, start: 1, end: -1.5 }),
      ([x, y, z = 0]) => (x * x + z * z) / 4 - (y * y) / 9 - 1,
    ],
    ["catenoid", neck, ([x, y, z = 0]) => hypot(x, z) - 1.5 * cosh(y / 1.5)],
    [
      "saddle",
      hyperbolicParaboloid({ width: 4, depth: 6, rise: 2 }),
      ([x, y, z = 0]) => y - 2 * ((x * x) / 4 - (z * z) / 9),
    ],
    ["helicoid", spiral, ([x, y, z = 0]) => x * sin(PI * y) + z * cos(PI * y)],
  ];

  it.each(cases)("the %s meets its equation and faces outward", (_, surface, equation) => {
    expect(worst(surface, equation)).toBeLessThan(1e-13);
    const facesInward = (point: Point3, u: number, v: number) =>
      Number(equation(add(point, normalAt(surface, u, v).map((x) => x * 1e-5) as Point)) <= 0);
    expect(worst(surface, facesInward)).toBe(0);
    expect(surface.spec).toMatchObject({ u: { degree: 3 }, v: { degree: 3 } });
    expect(JSON.stringify(surface.spec)).not.toContain("weights");
  });

  it("gives the catenoid and the helicoid no mean curvature, unlike a sphere", () => {
    for (const surface of [neck, spiral]) {
      expect(worst(surface, (_, u, v) => meanCurvature(surface, u, v))).toBeLessThan(1e-12);
    }
    expect(meanCurvature(sphere({ radius: 2 }), 1.3, 2.2)).toBeCloseTo(-0.5, 12);
  });

  it("covers the whole of each, with a sphere's poles exactly on its axis", () => {
    expect(sphere({ radius: 2 }).point(4, 2.5).map(Math.abs)).toEqual([0, expect.closeTo(2, 14), 0]);
    expect([0, 1].map((u) => neck.point(u, 0)[1])).toEqual([
      expect.closeTo(-2.5, 13),
      expect.closeTo(2.5, 13),
    ]);
    expect(spiral.point(1, 0)[1]).toBeCloseTo(-3.4, 13);
  });

  it("names a bad option", () => {
    expect(() => sphere({ radius: 0 })).toThrow("radius must be positive");
    expect(() => torus({ radius: 1, tubeRadius: 1 })).toThrow("tubeRadius must be less");
    expect(() => catenoid({ radius: 1, height: 500 })).toThrow("height must be at most");
    expect(() => helicoid({ radius: 1, pitch: 1, turns: 1e9 })).toThrow("turns must be at most");
  });
});

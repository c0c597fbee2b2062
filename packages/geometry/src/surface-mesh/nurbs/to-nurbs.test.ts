import { describe, expect, it } from "vitest";
import {
  catenoid,
  createCurve,
  helicoid,
  hyperboloid,
  nearestOnSurface,
  neutralMatrix,
  revolve,
  sphere,
  surfaceToNurbs,
  torus,
} from "../../index.ts";
import { cubic, HILLS, hills, pointsOf } from "../testing/surfaces.ts";

function apart(a, b) {
  const stray = (from, to) =>
    pointsOf(from.grid(10, 11)).map((point) => nearestOnSurface(to, point).distance);
  return Math.max(...stray(a, b), ...stray(b, a));
}

function expectClamped({ spec }) {
  for (const { kind, alpha, closed, knots, degree } of [spec.u, spec.v]) {
    expect([kind, alpha, closed]).toEqual(["ah-spline", 0, undefined]);
    expect([knots[0], knots.at(-1)]).toEqual([knots[degree], knots.at(-1 - degree)]);
  }
}

describe("surfaceToNurbs", () => {
  it.each([
    ["a sphere", sphere({ radius: 2 })],
    ["a torus", torus({ radius: 3, tubeRadius: 1 })],
    ["a hyperboloid", hyperboloid({ a: 1, b: 2, start: -1, end: 1.5 })],
    ["a hyperbolic Bézier", HILLS.creased],
    [
      "a weighted quasi-Bézier",
      hills({ ...cubic(0), closed: true }, { kind: "quasi-bezier", matrix: neutralMatrix(5, 4) }, true),
    ],
  ])("is exact for %s", (_, surface) => {
    const nurbs = surfaceToNurbs(surface, 0.1);
    expect(nurbs).toMatchObject({ exact: true, deviation: 0 });
    expectClamped(nurbs.surface);
    expect(apart(surface, nurbs.surface)).toBeLessThan(1e-11);
  });

  it.each([
    ["a catenoid", catenoid({ radius: 1, height: 3 }), 200],
    ["a helicoid", helicoid({ radius: 2, pitch: 3, turns: 2 }), 200],
    ["taut hills", HILLS.taut, 4600],
    ["weighted hills", HILLS.weighted, 300],
    ["a T-spline", HILLS["T-spline"], 200],
  ])("fits %s within the tolerance", (_, surface, most) => {
    const nurbs = surfaceToNurbs(surface, 1e-4);
    expect(nurbs.exact).toBe(false);
    expectClamped(nurbs.surface);
    expect(nurbs.deviation).toBeLessThanOrEqual(1e-4);
    expect(apart(surface, nurbs.surface)).toBeLessThanOrEqual(nurbs.deviation);
    expect(nurbs.surface.spec.points.flat().length).toBeLessThan(most);
  });

  it("keeps seams and poles exactly closed", () => {
    const profile = createCurve({
      ...cubic(5),
      points: [
        [0, 0.1],
        [2, 0],
        [1, 2],
        [3, 3],
        [0, 4.3],
      ],
    });
    const { points, weights } = surfaceToNurbs(revolve(profile), 1e-3).surface.spec;
    for (const pole of [points[0], points.at(-1)]) expect(new Set(pole.map(String)).size).toBe(1);
    for (const line of [...points, ...weights]) expect(line.at(-1)).toEqual(line[0]);
  });
});

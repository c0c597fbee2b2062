import { describe, expect, it } from "vitest";
import {
  catenoid,
  createCurve,
  createSurface,
  extrude,
  length,
  nearestOnSurface,
  reverseSurface,
  sphere,
  surfaceArea,
  surfaceBounds,
  surfaceDeviation,
  torus,
  transformSurface,
} from "../index.ts";
import { distance, norm } from "../numeric/vector.ts";
import { HILLS, pointsOf } from "./testing/surfaces.ts";

const ball = sphere({ radius: 2 });
const ring = torus({ radius: 3, tubeRadius: 1 });
const scattered = Array.from({ length: 25 }, (_, k) => [
  2 + 3 * Math.sin(7 * k),
  2 * Math.sin(11 * k),
  2 + 3 * Math.cos(5 * k),
]);

describe("surfaceArea", () => {
  const taut = createCurve({
    kind: "ah-spline",
    degree: 3,
    alpha: 1000,
    points: [
      [0, 0],
      [1, 2],
      [3, 2],
      [4, 0],
      [6, 1],
    ],
  });

  it.each([
    ["sphere", ball, 16 * Math.PI],
    ["torus", ring, 12 * Math.PI ** 2],
    ["catenoid", catenoid({ radius: 1, height: 6 }), Math.PI * (6 + Math.sinh(6))],
    ["taut wall", extrude(taut, [0, 0, 3]), 3 * length(taut)],
  ])("agrees with the closed form for a %s", (_, surface, area) => {
    expect(Math.abs(surfaceArea(surface) / area - 1)).toBeLessThan(1e-10);
  });
});

describe("nearestOnSurface", () => {
  it("agrees with the closed forms, at poles and seams too", () => {
    for (const point of [
      ...scattered,
      [0, 5, 0],
      [1e-4, -3, -2e-4],
      [-0.01, 1, 0.02],
      [4, 0, 1e-7],
      [0, 0, 0],
    ]) {
      const [x, y, z] = point;
      expect(nearestOnSurface(ball, point).distance).toBeCloseTo(Math.abs(norm(point) - 2), 11);
      expect(nearestOnSurface(ring, point).distance).toBeCloseTo(
        Math.abs(Math.hypot(Math.hypot(x, z) - 3, y) - 1),
        11,
      );
    }
  });

  it.each(Object.entries(HILLS))("is never beaten by dense search of %s hills", (_, surface) => {
    const dense = pointsOf(surface.grid(81, 81));
    for (const point of scattered) {
      const found = nearestOnSurface(surface, point);
      expect(distance(surface.point(found.u, found.v), point)).toBeCloseTo(found.distance, 11);
      expect(found.distance).toBeLessThanOrEqual(
        Math.min(...dense.map((each) => distance(each, point))) + 1e-12,
      );
    }
    for (const point of dense.filter((_, k) => k % 97 === 0)) {
      expect(nearestOnSurface(surface, point).distance).toBeLessThan(1e-10);
    }
  });

  it("refuses a point that is not one", () => {
    expect(() => nearestOnSurface(ball, [0, Number.NaN, 0])).toThrow("point[1] must be a finite number");
  });
});

describe("surfaceBounds", () => {
  it("is tight on a tilted torus", () => {
    const [c, s] = [Math.cos(0.4), Math.sin(0.4)];
    const { min, max } = surfaceBounds(createSurface(transformSurface(ring.spec, [c, s, -s, c, 0, 0])));
    for (const [axis, reach] of [3 * c + 1, 3 * s + 1, 4].entries()) {
      expect(max[axis]).toBeCloseTo(reach, 11);
      expect(min[axis]).toBeCloseTo(-reach, 11);
    }
  });

  it.each(Object.entries(HILLS))("holds every sample of %s hills", (_, surface) => {
    const { min, max } = surfaceBounds(surface);
    const grid = surface.grid(150, 150);
    expect(grid.every((value, k) => value > min[k % 3] - 1e-12 && value < max[k % 3] + 1e-12)).toBe(true);
  });
});

describe("surfaceDeviation", () => {
  it("measures shape, not parameters", () => {
    expect(surfaceDeviation(ring, reverseSurface(ring, "u"))).toBe(0);
    const moved = createSurface(transformSurface(ball.spec, [1, 0, 0, 1, 0.3, 0.4]));
    expect(surfaceDeviation(ball, moved)).toBeCloseTo(0.5, 6);
  });
});

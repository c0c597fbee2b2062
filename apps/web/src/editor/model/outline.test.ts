import { circle, createCurve, line, nearest } from "@tautline/geometry";
import { expect, test } from "vitest";
import { boxAround, distance, distanceToSegment } from "./box.ts";
import { carryOutline, outlineIn, outlineOf } from "./outline.ts";

const points = [
  [0, 0],
  [1000, 2000],
  [3000, 2000],
  [4000, 0],
  [6000, 500],
];
const CURVES = {
  circle: circle({ radius: 5000 }),
  taut: createCurve({ kind: "ah-bezier", points, alpha: 24 }),
  weighted: createCurve({ kind: "ah-spline", degree: 2, points, alpha: -1, weights: [1, 5, 0.2, 1, 2] }),
  hyperbolic: createCurve({ kind: "hyperbolic-bezier", points, alpha: 1 }),
  spatial: createCurve({
    kind: "ah-bezier",
    points: points.map((point, z) => [...point, z]),
    weights: [1, 2, 3, 2, 1],
  }),
};

const gapTo = (outline, point) =>
  Math.min(...outline.slice(1).map((vertex, index) => distanceToSegment(point, outline[index], vertex)));

test.each(Object.keys(CURVES))("the %s curve is within a quarter of a device pixel at every zoom", (name) => {
  const curve = CURVES[name];
  const middle = curve.domain[0] + 0.37 * (curve.domain[1] - curve.domain[0]);
  const speed = Math.hypot(...curve.derivative(middle).slice(0, 2));
  for (const zoom of [0.01, 1, 7, 300, 1e5]) {
    const [tolerance, half] = [0.25 / (2 * zoom), 700 / zoom];
    const centre = curve.point(middle);
    const outline = outlineIn(curve, tolerance, boxAround([centre], half));
    expect(outline.length).toBeLessThan(1000);
    const reach = Math.min(half / speed, 0.37 * (curve.domain[1] - curve.domain[0]));
    const seen = Array.from({ length: 200 }, (_, i) =>
      curve.point(middle + reach * (i / 100 - 0.995)),
    ).filter((point) => distance(point, centre) <= half);
    expect(seen.length).toBeGreaterThan(50);
    expect(Math.max(...seen.map((point) => gapTo(outline, point)))).toBeLessThanOrEqual(tolerance);
  }
});

test("no chord that stands for a part out of view runs through the view", () => {
  // Chords between the circle's quarters pass through this box, and the circle does not.
  const outline = outlineIn(CURVES.circle, 1e-3, boxAround([[2500, 2500]], 10));
  expect(gapTo(outline, [2500, 2500])).toBeGreaterThan(10);
  for (const vertex of outline) expect(nearest(CURVES.circle, vertex).distance).toBeLessThan(1e-8);
});

test("a pan reuses the outline, and a longer one does not", () => {
  const at = (y) => outlineIn(CURVES.circle, 1e-4, boxAround([[5000, y]], 0.3));
  expect(at(0.1)).toBe(at(0));
  expect(gapTo(at(10), [Math.sqrt(5000 ** 2 - 100), 10])).toBeLessThanOrEqual(1e-4);
});

test("a small curve far from the origin, and one that is a point, have outlines", () => {
  expect(outlineOf(line([1e12, 0], [1e12, 1]), 1e-6).length).toBeGreaterThan(0);
  const dot = createCurve({ kind: "ah-bezier", points: [points[0], points[0]] });
  expect(outlineOf(dot, 1e-6)[0]).toEqual([0, 0]);
});

test("an outline is carried to a curve that only moved, and to no other", () => {
  const moved = points.map(([x, y]) => [x + 7, y - 3]);
  // Finer than what is asked for below, so that a carried outline can be told from a new one.
  const original = outlineOf(CURVES.taut, 0.1);
  const isCarried = (change) => {
    const curve = createCurve({ ...CURVES.taut.spec, points: moved, ...change });
    carryOutline(CURVES.taut, curve);
    const outline = outlineOf(curve, 0.7);
    for (const u of [0.1, 0.3, 0.6]) expect(gapTo(outline, curve.point(u))).toBeLessThanOrEqual(0.7);
    return outline.length === original.length;
  };
  expect([{}, { alpha: 2 }, { points: moved.with(2, [3000, 0]) }].map(isCarried)).toEqual([
    true,
    false,
    false,
  ]);
});

import { expect, test } from "vitest";
import type { Curve } from "../curve/curve.ts";
import { distance, sizeOf } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";
import { catenary } from "./catenary.ts";
import { arcThrough, circle, ellipseArc } from "./ellipse.ts";
import { hyperbolaArc, hyperbolicSpiral } from "./hyperbola.ts";
import { cycloid, helix } from "./rolling.ts";
import { line, rectangle } from "./straight.ts";

const { cos, sin, cosh, sinh, PI } = Math;

function expectTraces(curve: Curve, start: number, end: number, equation: (t: number) => Point) {
  const shares = Array.from({ length: 48 }, (_, i) => i / 47);
  const exact = shares.map((s) => equation(start + s * (end - start)));
  const errors = shares.map((s, i) => distance(curve.point(s * curve.domain[1]), exact[i]));
  expect(Math.max(...errors) / sizeOf(exact)).toBeLessThan(1e-12);
}

test.each([0.01, -1, PI, -2 * PI, 40])("shapes that turn through %d", (sweep) => {
  const arc = ellipseArc({ center: [1, 2], radiusX: 3, radiusY: 2, rotation: PI / 2, start: 1, sweep });
  expectTraces(arc, 1, 1 + sweep, (t) => [1 - 2 * sin(t), 2 + 3 * cos(t)]);
  const turns = sweep / (2 * PI);
  expectTraces(helix({ radius: 2, pitch: PI, turns }), 0, sweep, (t) => [2 * cos(t), 2 * sin(t), t / 2]);
  expectTraces(cycloid({ radius: 1, turns }), 0, sweep, (t) => [t - sin(t), 2 * sin(t / 2) ** 2]);
});

test("a circle, a line and a rectangle", () => {
  expectTraces(circle({ radius: 2 }), 0, 2 * PI, (t) => [2 * cos(t), 2 * sin(t)]);
  expectTraces(line([0, 0], [1, 2]), 0, 1, (t) => [t, 2 * t]);
  expect(rectangle({ width: 4, height: 2 }).point(3.5)).toEqual([-2, 0]);
});

test.each([1e-9, 1, -3, 6])("an arc of %d through three points in space", (sweep) => {
  const at = (t: number): Point => [0.6 * sin(t), 2 * sin(t / 2) ** 2, 0.8 * sin(t)];
  expectTraces(arcThrough(at(0), at(0.3 * sweep), at(sweep)), 0, sweep, at);
});

test.each([
  [-1, 2],
  [3, 2.9],
  [-30, 40],
])("hyperbolic shapes from %d to %d", (start, end) => {
  const branch = { a: 2, b: 3, start, end };
  for (const kind of ["ah-bezier", "hyperbolic-bezier"] as const) {
    expectTraces(hyperbolaArc({ ...branch, kind }), start, end, (t) => [2 * cosh(t), 3 * sinh(t)]);
  }
  expectTraces(hyperbolicSpiral({ ...branch, rise: 1 }), start, end, (t) => [2 * cosh(t), 3 * sinh(t), t]);
});

test.each([
  [-1, 1],
  [2, -0.5],
  [1, 3],
  [-0.01, 0.02],
  [-20, 23],
])("the catenary cosh t from %d to %d", (start, end) => {
  const height = (t: number) => 2 * sinh(t / 2) ** 2;
  const slope = (height(end) - height(start)) / (end - start);
  const deepest = Math.asinh(slope);
  const sag = height(start) + slope * (deepest - start) - height(deepest);
  for (const size of [{ sag }, { length: Math.abs(sinh(end) - sinh(start)) }]) {
    const flat = (t: number): Point => [t, height(t)];
    expectTraces(catenary({ from: flat(start), to: flat(end), ...size }), start, end, flat);
    const arch = (t: number): Point => [0.6 * t, 0.8 * t, -height(t)];
    expectTraces(
      catenary({ from: arch(start), to: arch(end), up: [0, 0, 2], arch: true, ...size }),
      start,
      end,
      arch,
    );
  }
});

test("a taut chain is straight, and impossible shapes are refused", () => {
  expectTraces(catenary({ from: [0, 0], to: [3, 4], length: 5 }), 0, 1, (t) => [3 * t, 4 * t]);
  expect(() => catenary({ from: [0, 0], to: [3, 4], length: 4.9 })).toThrow(/length.*chord/);
  expect(() => catenary({ from: [0, 0], to: [0, 4], sag: 1 })).toThrow(/above or below/);
  expect(() => arcThrough([0, 0], [1, 1], [2, 2])).toThrow(/in line/);
  expect(() => helix({ radius: 1, pitch: 1, turns: 1e9 })).toThrow(/turns must make at most/);
});

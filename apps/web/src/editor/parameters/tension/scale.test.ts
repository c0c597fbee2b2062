import { createCurve, deviation } from "@tautline/geometry";
import { expect, test } from "vitest";
import { tensionScale } from "./scale.ts";

// None of these is the polygon that the scale is measured on.
const hump = [
  [0, 0],
  [10, 90],
  [130, 120],
  [200, 10],
];
const wave = Array.from({ length: 6 }, (_, i) => [40 * i, (i % 2 ? 50 : -40) + 3 * i]);
const vase = [
  [0, 0],
  [-40, 60],
  [0, 130],
  [60, 170],
  [150, 150],
  [190, 70],
  [170, 0],
];

const CURVES = {
  "quadratic Bézier": { kind: "ah-bezier", points: hump.slice(0, 3) },
  "cubic Bézier": { kind: "ah-bezier", points: hump },
  "sextic Bézier": { kind: "ah-bezier", points: vase },
  hyperbola: { kind: "hyperbolic-bezier", points: hump.slice(0, 3) },
  "hyperbolic Bézier": { kind: "hyperbolic-bezier", points: vase },
  "quadratic spline": { kind: "ah-spline", degree: 2, points: wave },
  "cubic spline": { kind: "ah-spline", degree: 3, points: wave },
  "closed quintic spline": { kind: "ah-spline", degree: 5, points: vase, closed: true },
};

test.each(Object.entries(CURVES))("each tenth of tension moves a %s about as far", (_name, spec) => {
  const scale = tensionScale(spec);
  const curves = [];
  for (let tenths = Math.ceil(10 * scale.min); tenths <= 10; tenths++) {
    curves.push(createCurve({ ...spec, alpha: scale.toProduct(tenths / 10) }));
  }
  const moves = curves.slice(1).map((curve, i) => deviation(curve, curves[i]));
  const mean = moves.reduce((sum, move) => sum + move) / moves.length;
  expect(Math.min(...moves) / mean).toBeGreaterThan(0.7);
  expect(Math.max(...moves) / mean).toBeLessThan(1.3);
});

test.each([
  ...Object.values(CURVES),
  { kind: "ah-spline", degree: 20, points: vase, closed: true },
  { kind: "hyperbolic-bezier", points: Array.from({ length: 21 }, (_, i) => [i, i % 3]) },
])("every step of the slider has its own alpha, which leads back to it: %#", (spec) => {
  const scale = tensionScale(spec);
  expect([scale.toProduct(0), scale.toProduct(1)]).toEqual([0, 1000]);
  for (let step = Math.round(100 * scale.min); step <= 100; step++) {
    const alpha = Number(scale.toProduct(step / 100).toPrecision(3));
    expect(100 * scale.toTension(alpha)).toBeCloseTo(step, 0);
  }
});

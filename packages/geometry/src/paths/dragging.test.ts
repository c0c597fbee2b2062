import { expect, test } from "vitest";
import {
  createCurve,
  flatten,
  intersections,
  nearest,
  neutralMatrix,
  passThrough,
  workedMatrix,
} from "../index.ts";

const arch = [
  [0, 0],
  [1, 2],
  [3, 2],
  [4, 0],
];
const wave = [
  [0, 0],
  [1, 3],
  [2, -1],
  [3, 3],
  [4, -1],
  [5, 3],
  [6, 0],
];

test("following a drag finds its way back from either bound", () => {
  const spec = { kind: "ah-bezier", points: arch };
  for (const alpha of [-Math.PI + 1e-12, 1000]) {
    const target = createCurve({ ...spec, alpha: 4 }).point(0.3);
    const { curve } = passThrough(createCurve({ ...spec, alpha }), target, { near: 0.35, follow: true });
    expect(curve.spec.alpha).toBeCloseTo(4, 6);
  }
  expect(() => passThrough(createCurve(spec), [1, 1], { follow: true })).toThrow("near must be given");
});

test.each([
  { kind: "ah-bezier", points: arch },
  { kind: "ah-spline", degree: 3, points: wave },
  { kind: "hyperbolic-bezier", points: wave.slice(0, 5), alpha: 0.5 },
])("a drag along a point's path follows it, and never jumps: $kind", (spec) => {
  let curve = createCurve(spec);
  const grabbed = 0.45 * curve.domain[1];
  let u = grabbed;
  for (let alpha = 1; alpha < 9; alpha += 0.25) {
    ({ curve, u } = passThrough(curve, createCurve({ ...spec, alpha }).point(grabbed), {
      near: u,
      scope: "whole",
    }));
    expect([curve.spec.alpha, u]).toEqual([expect.closeTo(alpha, 5), expect.closeTo(grabbed, 5)]);
  }
});

test("where two alphas reach a point, the one nearer the present alpha is taken", () => {
  const looping = (alpha) =>
    createCurve({
      kind: "ah-bezier",
      points: [
        [0, 0],
        [5, 2],
        [-3, 2],
        [2.2, 0],
      ],
      alpha,
    });
  const { point } = intersections(looping(1), looping(9)).find(({ u }) => u > 0.01 && u < 0.99);
  const found = [0, 2, 7, 12].map((alpha) => passThrough(looping(alpha), point).curve.spec.alpha);
  expect(found).toEqual([1, 1, 9, 9].map((alpha) => expect.closeTo(alpha, 6)));
});

test("out of reach, no curve of the family comes nearer", () => {
  const alphas = [-3.14, -3, -2, 0, 1, 2, 3, 5, 8, 15, 40, 150, 1000];
  const shares = [0, 0.1, 0.3, 0.45];
  const families = [
    alphas.map((alpha) => ({ kind: "ah-spline", degree: 3, points: wave, alpha })),
    alphas.slice(3).map((alpha) => ({ kind: "hyperbolic-bezier", points: wave, alpha })),
    shares.flatMap((m) =>
      shares.map((w) => ({
        kind: "quasi-bezier",
        points: arch,
        matrix: workedMatrix(4, 3, { m: 2 * m, w }),
      })),
    ),
  ];
  for (const family of families) {
    const curves = family.map(createCurve);
    for (const target of [
      [-1, 2],
      [2, 4],
      [3, -2],
      [2.05, 2.9],
      [7, 1],
    ]) {
      const best = Math.min(...curves.map((curve) => nearest(curve, target).distance));
      expect(passThrough(curves[3], target, { scope: "whole" }).distance).toBeLessThanOrEqual(best + 1e-9);
    }
  }
});

test.each([
  { kind: "ah-bezier", points: Array(4).fill([1, 1]) },
  {
    kind: "ah-spline",
    degree: 1,
    points: [
      [1, 1],
      [1, -5],
    ],
  },
  { kind: "quasi-bezier", points: Array(4).fill([1, 1]), matrix: neutralMatrix(5, 3) },
])("a curve that no parameter moves stays as it is: $kind", (spec) => {
  const { curve, distance } = passThrough(createCurve(spec), [4, 5]);
  expect(distance).toBeCloseTo(5, 12);
  expect(flatten(curve, 0.1)).toEqual(flatten(createCurve(spec), 0.1));
});

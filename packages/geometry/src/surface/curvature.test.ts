import { expect, test } from "vitest";
import {
  type BasisSpec,
  createSurface,
  normal,
  type Point,
  reverseSurface,
  type Surface,
  surfaceCurvature,
} from "../index.ts";
import { gapBetween, placeOn } from "../testing/tensors.ts";
import { facing, tensorSpecOf } from "./strips.ts";

const R = Math.SQRT1_2;
const RING = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
  [1, 0],
];
const AROUND: BasisSpec = {
  kind: "ah-spline",
  degree: 2,
  knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
  weights: RING.map((_, j) => (j % 2 ? R : 1)),
};
const MERIDIAN: BasisSpec = {
  kind: "ah-spline",
  degree: 2,
  knots: [0, 0, 0, 1, 1, 2, 2, 2],
  weights: [1, R, 1, R, 1],
};
const NEAR_POLES = [0, 1e-15, 1e-12, 1e-9, 1e-6, 1e-4, 1e-3, 0.3, 0.5].flatMap((s) => [s, 1 - s]);

/** A profile of radii and heights, turned about y. Rising, it has outward normals. */
function turned(u: BasisSpec, profile: number[][], shift = 0): Surface {
  const points = profile.map(([r, y]) => RING.map(([x, z]): Point => [r * x + shift, y + shift, r * z]));
  return createSurface({ kind: "tensor", u, v: AROUND, points });
}

function spheroid(a: number, c: number, shift = 0): Surface {
  return turned(
    MERIDIAN,
    [
      [0, -c],
      [a, -c],
      [a, 0],
      [a, c],
      [0, c],
    ],
    shift,
  );
}

function bezierPatch(points: Point[][]): Surface {
  return createSurface({ kind: "tensor", u: { kind: "ah-bezier" }, v: { kind: "ah-bezier" }, points });
}

test.each([
  [2, 0],
  [1e-6, 0],
  [1e6, 0],
  [3, 1000],
])("a sphere of radius %s, moved by %s, is round up to its poles", (r, shift) => {
  const ball = spheroid(r, r, shift);
  const sides: [Surface, number, boolean][] = [
    [ball, 1, false],
    [reverseSurface(ball, "u"), -1, false],
    [createSurface(facing(tensorSpecOf(ball), "v")), -1, true],
  ];
  for (const [surface, sign, swapped] of sides) {
    for (const s of NEAR_POLES) {
      for (const t of [0, 0.25, 0.37, 1]) {
        const [u, v] = swapped ? placeOn(surface, t, s) : placeOn(surface, s, t);
        const [x, y, z] = surface.point(u, v);
        const outward = [x - shift, y - shift, z].map((value) => (sign * value) / r);
        expect(gapBetween(normal(surface, u, v), outward)).toBeLessThan(1e-7);
        const { gaussian, mean } = surfaceCurvature(surface, u, v);
        expect(gapBetween([gaussian * r * r, mean * r], [1, -sign])).toBeLessThan(1e-6);
      }
    }
  }
});

test("a spheroid's pole has the curvature of its meridian", () => {
  const { gaussian, mean } = surfaceCurvature(spheroid(2, 5), 2, 0.3);
  expect(gapBetween([gaussian, mean], [25 / 16, -5 / 4])).toBeLessThan(1e-7);
});

test("a cone's tip has the normal of the line that reaches it, and finite curvature", () => {
  const cone = turned({ kind: "ah-bezier" }, [
    [1, 0],
    [0, 1],
  ]);
  for (const v of [0, 0.4, 2, 4]) {
    const [x, , z] = cone.point(0, v);
    expect(gapBetween(normal(cone, 1, v), [R * x, R, R * z])).toBeLessThan(1e-12);
    const { gaussian, mean } = surfaceCurvature(cone, 1, v);
    expect(Math.abs(gaussian)).toBeLessThan(1e-6);
    expect(mean).toBeLessThan(-100);
    expect(mean).toBeGreaterThan(-1e6);
  }
});

test("lines of the net that collapse together still leave a normal", () => {
  for (const collapsed of [1, 2, 3]) {
    const disc = turned({ kind: "ah-bezier" }, [...new Array(collapsed).fill([0, 0]), [1, 0]]);
    expect(gapBetween(normal(disc, 0, 1.3), [0, -1, 0])).toBeLessThan(1e-12);
  }
});

test("a corner whose edges line up has the normal of its patch", () => {
  const patch = bezierPatch([
    [
      [0, 0],
      [-1, 0],
    ],
    [
      [1, 0],
      [0, 1],
    ],
  ]);
  expect(normal(patch, 0, 0)[2]).toBe(1);
  expect(normal(patch, 0.5, 0.5)[2]).toBe(1);
});

test.each([1, 1e-7])("the saddle z = xy, %s wide, has its closed forms", (width) => {
  const saddle = bezierPatch([0, 1].map((x) => [0, width].map((y): Point => [x, y, x * y])));
  for (const [u, v] of [
    [0, 0],
    [0.3, 0.8],
    [1, 1],
  ]) {
    const [x, y] = [u, v * width];
    const stretch = Math.hypot(1, x, y);
    const { gaussian, mean } = surfaceCurvature(saddle, u, v);
    expect(gapBetween(normal(saddle, u, v), [-y / stretch, -x / stretch, 1 / stretch])).toBeLessThan(1e-12);
    expect(gapBetween([gaussian, mean], [-1 / stretch ** 4, (-x * y) / stretch ** 3])).toBeLessThan(1e-12);
  }
});

test("a surface with no area has no normal and no curvature", () => {
  const thread = bezierPatch([
    [
      [0, 0],
      [1, 1],
    ],
    [
      [2, 2],
      [3, 3],
    ],
  ]);
  expect(normal(thread, 0.5, 0.5)).toEqual([0, 0, 0]);
  expect(surfaceCurvature(thread, 0.5, 0.5)).toEqual({ gaussian: 0, mean: 0 });
});

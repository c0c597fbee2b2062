import { describe, expect, test } from "vitest";
import {
  type BasisSpec,
  createSurface,
  netRow,
  type SurfaceSpec,
  surfaceNet,
  transformSurface,
  validateSurfaceSpec,
  withNet,
} from "../index.ts";
import { REFERENCE } from "../testing/reference.ts";
import { gapBetween, placeOn, wavyTensor } from "../testing/tensors.ts";

const cubic: BasisSpec = { kind: "ah-spline", degree: 3, alpha: 2 };
const ring: BasisSpec = { kind: "ah-spline", degree: 3, alpha: -1, closed: true };

describe("against the reference curves", () => {
  const pairs = REFERENCE.map((first, i) => [first, REFERENCE[(97 * i + 31) % REFERENCE.length]]);
  const basisOf = ({ spec: { points, ...basis } }: (typeof REFERENCE)[0]): [BasisSpec, number] => [
    basis,
    points.length,
  ];

  test.each([false, true])("a point is the product of their bases (weights: %s)", (rational) => {
    let worst = 0;
    for (const [first, second] of pairs) {
      const spec = wavyTensor(basisOf(first), basisOf(second), rational);
      const expected = first.samples.flatMap((a) =>
        second.samples.flatMap((b) => {
          const sum = [0, 0, 0, 0];
          spec.points.forEach((row, i) => {
            row.forEach((point, j) => {
              const share = a.basis[i] * b.basis[j] * (spec.weights?.[i][j] ?? 1);
              for (let axis = 0; axis < 4; axis++) sum[axis] += share * (point[axis] ?? 1);
            });
          });
          return sum.slice(0, 3).map((value) => value / sum[3]);
        }),
      );
      const surface = createSurface(spec);
      const [us, vs] = [first, second].map(({ samples }) => samples.map(({ u }) => u));
      const points = us.flatMap((u) => vs.flatMap((v) => surface.point(u, v)));
      worst = Math.max(worst, gapBetween(points, expected), gapBetween(surface.gridAt(us, vs), expected));
    }
    expect(worst).toBeLessThan(1e-11);
  });

  test("the partial derivatives of x(u), x(v) and their product are the curves'", () => {
    let worst = 0;
    for (const [first, second] of pairs) {
      const points = first.spec.points.map(([a]) => second.spec.points.map(([b]) => [a, b, a * b]));
      const spec = { kind: "tensor", u: basisOf(first)[0], v: basisOf(second)[0], points };
      const surface = createSurface(spec as SurfaceSpec);
      const [us, vs] = [first, second].map(({ samples }) => samples.map(({ u }) => u));
      const valuesOf = ({ samples }: typeof first, order: number) =>
        samples.map((sample) => [sample.point, sample.d1, sample.d2][order][0]);
      for (let orders = 1; orders < 9; orders++) {
        const [m, n] = [orders % 3, Math.floor(orders / 3)];
        const [xs, ys] = [valuesOf(first, m), valuesOf(second, n)];
        const expected = xs.flatMap((x) => ys.flatMap((y) => [n ? 0 : x, m ? 0 : y, x * y]));
        const size = Math.max(1, ...xs.map(Math.abs)) * Math.max(1, ...ys.map(Math.abs));
        worst = Math.max(worst, gapBetween(surface.gridAt(us, vs, m, n), expected) / size);
      }
    }
    expect(worst).toBeLessThan(1e-10);
  });
});

test("each rational derivative is the slope of the one below it", () => {
  const surface = createSurface(wavyTensor([cubic, 6], [ring, 5], true));
  const [u, v, h] = [1.3, 4.6, 1e-5];
  for (let orders = 0; orders < 9; orders++) {
    const [m, n] = [orders % 3, Math.floor(orders / 3)];
    for (const [du, dv] of [
      [1, 0],
      [0, 1],
    ]) {
      const [before, after] = [-h, h].map((step) => surface.derivative(u + du * step, v + dv * step, m, n));
      const slope = after.map((value, axis) => (value - before[axis]) / (2 * h));
      expect(gapBetween(surface.derivative(u, v, m + du, n + dv), slope)).toBeLessThan(1e-6);
    }
  }
});

test("a grid of any size ends on the last knots", () => {
  const knots = [0.1, 0.1, 0.1, 0.1, 0.17, 0.7, 0.7, 0.7, 0.7];
  const spec = wavyTensor([{ ...cubic, knots }, 5], [{ ...cubic, knots: knots.map((u) => u / 3 - 1) }, 5]);
  const surface = createSurface(spec);
  for (let count = 2; count <= 200; count++) {
    const grid = surface.grid(count, 202 - count);
    expect(gapBetween(grid.slice(-3), spec.points[4][4])).toBeLessThan(1e-14);
    const second = surface.point(...placeOn(surface, 1 / (count - 1), 1 / (201 - count)));
    expect(gapBetween(grid.slice(3 * (203 - count), 3 * (204 - count)), second)).toBeLessThan(1e-12);
  }
});

test("a control point moves the surface within its reach, and nowhere else", () => {
  const spec = wavyTensor([cubic, 9], [ring, 6]);
  const surface = createSurface(spec);
  const { points } = surfaceNet(spec);
  expect(surface.reach(6)).toEqual([
    { u: [0, 2], v: [0, 1] },
    { u: [0, 2], v: [3, 6] },
  ]);
  points.forEach(([x, y, z], index) => {
    const moved = createSurface(withNet(spec, { points: points.with(index, [x, y + 1, z]) }));
    for (let patch = 0; patch < 36; patch++) {
      const [u, v] = [(patch % 6) + 0.5, Math.floor(patch / 6) + 0.5];
      const within = surface
        .reach(index)
        .some((box) => box.u[0] < u && u < box.u[1] && box.v[0] < v && v < box.v[1]);
      expect(moved.point(u, v)[1] !== surface.point(u, v)[1]).toBe(within);
    }
  });
});

test("a net is listed flat, with the edges across a seam, and is put back", () => {
  const spec = wavyTensor([{ kind: "ah-bezier" }, 2], [ring, 3], true);
  const net = surfaceNet(spec);
  expect(net.points[4]).toEqual(spec.points[1][1]);
  expect(net.edges.map(String).sort()).toEqual([
    "0,1",
    "0,3",
    "1,2",
    "1,4",
    "2,0",
    "2,5",
    "3,4",
    "4,5",
    "5,3",
  ]);
  expect([netRow(spec, 4, "u"), netRow(spec, 4, "v")]).toEqual([
    [1, 4],
    [3, 4, 5],
  ]);
  expect(withNet(spec, net)).toEqual(spec);
  expect(() => withNet(spec, { weights: [1] })).toThrow("weights must be an array of 6");
  const [x, y, z] = net.points[5];
  expect(surfaceNet(transformSurface(spec, [0, 1, -1, 0, 5, 0])).points[5]).toEqual([5 - y, x, z]);
});

test("a surface keeps a frozen copy of its spec", () => {
  const spec = wavyTensor([cubic, 4], [cubic, 4]);
  const surface = createSurface(spec);
  expect(surface.spec).toEqual(spec);
  spec.points[0][0][0] = 99;
  expect(surface.point(0, 0)).toEqual([0, 1, 0]);
  expect(Object.isFrozen(surface.spec.points[0])).toBe(true);
});

describe("errors name the field", () => {
  const good = wavyTensor([cubic, 4], [cubic, 4]);
  const heavy = { ...cubic, weights: [1e80, 1, 1, 1] };
  test.each([
    [{ kind: "cube" }, "kind must be one of tensor"],
    [{ u: { ...cubic, alpha: -4 } }, "u.alpha times the interval length"],
    [{ v: { ...cubic, matrix: [] } }, "v.matrix must be left out"],
    [{ v: undefined }, "v must be an object"],
    [{ v: { ...cubic, degree: 5 } }, "points along v must number at least 6"],
    [{ points: good.points.with(2, good.points[2].slice(1)) }, "points[2] must be an array of 4 points"],
    [
      { points: good.points.with(1, good.points[1].with(3, [0, Number.NaN])) },
      "points[1][3][1] must be a finite",
    ],
    [{ weights: good.points.map((row) => row.map((_, j) => 1 - j)) }, "weights[0][1] must be positive"],
    [{ u: heavy, v: heavy }, "weights[0][0] times the weights of u and v"],
    // Sparse arrays: the size is refused before any point is read.
    [
      { points: new Array(201).fill(new Array(200)) },
      "at most 40000, and 1000 along a direction, got 201 × 200",
    ],
    [{ points: new Array(4).fill(new Array(1001)) }, "got 4 × 1001"],
  ])("case %#", (change, message) => {
    expect(() => validateSurfaceSpec({ ...good, ...change })).toThrow(message);
  });

  test("in calls", () => {
    const surface = createSurface(good);
    expect(() => surface.point(0, 1.1)).toThrow("v must lie in the domain");
    expect(() => surface.derivative(0, 0, -1, 0)).toThrow("orderU must be a whole number");
    expect(() => surface.grid(1e4, 1e4)).toThrow("countV must be a whole number from 2 to 1000");
    expect(() => surface.grid(2, 2, new Float64Array(11))).toThrow("out must have room for 12");
  });
});

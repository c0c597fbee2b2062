import { expect, test } from "vitest";
import {
  type BasisSpec,
  createCurve,
  createTSpline,
  neutralMatrix,
  readTSpline,
  refineLocally,
  type TMeshSpec,
  type TSplineSpec,
  tMeshEdges,
  tMeshRow,
  toTSpline,
  tSplineAlphaRange,
} from "../index.ts";
import { gap, refusal } from "../testing/measure.ts";
import { apart, bumpy, cubic } from "./testing/surfaces.ts";

test.each<[string, BasisSpec, number]>([
  ["a cubic", cubic(3), 6],
  ["a closed cubic", cubic(-1, { closed: true }), 5],
  ["a polyline", { kind: "ah-spline", degree: 1, alpha: 2 }, 3],
  [
    "a closed quadratic",
    { kind: "ah-spline", degree: 2, alpha: [2, 2, 2], closed: true, weights: [1, 2, 3] },
    3,
  ],
  ["a hyperbola", { kind: "hyperbolic-bezier", alpha: 2 }, 3],
  ["a quasi-Bézier curve", { kind: "quasi-bezier", matrix: neutralMatrix(3, 2) }, 3],
])("with no T-junction it is the tensor product: %s", (_, basis, count) => {
  for (const tensor of [bumpy(basis, cubic(-2), count, 5), bumpy(cubic(7), basis, 5, count, true)]) {
    const surface = toTSpline(tensor);
    expect(surface.breaks).toEqual(tensor.breaks);
    expect(gap(surface.grid(7, 9), tensor.grid(7, 9))).toBeLessThan(1e-13);
    for (const [a, b] of [
      [1, 0],
      [0, 1],
      [1, 1],
      [2, 0],
      [0, 2],
    ]) {
      expect(apart(tensor, surface, a, b)).toBeLessThan(1e-10);
    }
    expect(gap(surface.derivative(0.3, 0.6, 3, 1), tensor.derivative(0.3, 0.6, 3, 1))).toBeLessThan(1e-9);
  }
});

test("a closed tensor keeps its points' indices, reach and rows", () => {
  const tensor = bumpy(cubic(0, { closed: true }), cubic(0), 6, 5);
  const surface = toTSpline(tensor);
  const spec = surface.spec as TSplineSpec;
  for (let i = 0; i < 30; i++) expect(surface.reach(i)).toEqual(tensor.reach(i));
  expect(tMeshRow(spec, 7, "u")).toEqual([7, 12, 17, 22, 27, 2]);
  expect(tMeshRow(spec, 7, "v")).toEqual([5, 6, 7, 8, 9]);
  expect(tMeshEdges(spec)).toHaveLength(6 * 5 + 6 * 4);
});

test("a T-junction's blending function is the product of two curves' functions on its inferred knots", () => {
  const spec = refineLocally(bumpy(cubic(2), cubic(-1), 10, 10), 3.5, 3.5, "u").spec as TSplineSpec;
  const raised = createTSpline({ ...spec, points: spec.points.map((_, i) => [0, 0, Number(i === 100)]) });
  const factor = (alpha: number, knots: number[], at: number) =>
    createCurve({
      kind: "ah-spline",
      degree: 3,
      alpha,
      knots: [0, 0, 0, ...knots, 6, 6, 6],
      points: Array.from({ length: 7 }, () => [0, 0]),
    }).basis(at)[3];
  const expected = factor(2, [2, 3, 3.5, 4, 5], 3.2) * factor(-1, [1, 2, 3, 4, 5], 2.4);
  expect(raised.point(3.2, 2.4)[2]).toBeCloseTo(expected, 14);
  // Rows without the new knot still have intervals of length 1.
  expect(tSplineAlphaRange(spec, "u")[1]).toBe(1000);
});

test("a tensor that is not cubic with one alpha is refused, with advice", () => {
  const convert = (basis: BasisSpec) => refusal(() => toTSpline(bumpy(cubic(0), basis, 4, 5)));
  expect(convert({ kind: "ah-bezier" })).toMatch(/^v must be cubic or lower.*degree 4: insert a whole row/);
  expect(convert({ kind: "hyperbolic-bezier", alpha: 1 })).toMatch(/hyperbolic Bézier/);
  expect(convert({ kind: "ah-spline", degree: 3, closed: true, alpha: [1, 1, 2, 1, 1] })).toMatch(
    /^v.alpha must be one number.*1 and 2/,
  );
});

const plain = toTSpline(bumpy(cubic(0), cubic(0), 7, 7)).spec as TSplineSpec;
const { vertices, edges, u } = plain.mesh;
const meshWith = (change: Partial<Record<keyof TMeshSpec, unknown>>) => ({
  mesh: { ...plain.mesh, ...change },
});
const without = (...pairs: string[]) => edges.filter((edge) => !pairs.includes(edge.join()));

test.each<[object, RegExp]>([
  [{ mesh: null }, /^mesh must be an object/],
  [{ points: new Array(40_001) }, /^points must be an array of 4 to 40000/],
  [{ points: plain.points.slice(1) }, /^points must number 49/],
  [{ points: new Array(49) }, /^points\[0\] must be \[x, y\]/],
  [{ weights: new Array(49).fill(0) }, /^weights\[0\] must be positive/],
  [{ beta: -4 }, /^beta times the interval length/],
  [meshWith({ closedU: 1 }), /^mesh.closedU must be true or false/],
  [meshWith({ u: u.with(5, 0.5) }), /^mesh.u\[5\] must repeat the line before it or exceed it/],
  [meshWith({ u: u.with(4, 0) }), /^mesh.u must hold a parameter at most 4 times/],
  [
    meshWith({ vertices: vertices.with(3, [1, 2]) }),
    /^mesh.vertices\[3\]\[0\] must be a whole number from 2 to 8/,
  ],
  [meshWith({ vertices: vertices.with(3, [2, 2]) }), /^mesh.vertices\[3\] must not repeat vertex 0/],
  [meshWith({ edges: [...edges, [0, 8]] }), /must join two vertices on one line/],
  [meshWith({ edges: [...edges, [0, 2]] }), /must not pass over vertex 1/],
  [meshWith({ edges: [...edges, [1, 0]] }), /must not repeat an edge/],
  [meshWith({ edges: without("0,1") }), /^mesh.u\[2\] must have edges all along it, as it is a boundary/],
  [
    meshWith({ edges: without("24,25", "24,31") }),
    /^mesh.vertices\[24\] must have edges on two opposite sides/,
  ],
  [
    meshWith({
      vertices: vertices.slice(0, 24).concat([vertices[48]], vertices.slice(25, 48)),
      edges: [
        [23, 25],
        [17, 31],
        [0, 1],
        [1, 2],
      ],
    }),
    /^mesh.edges\[1\] must not cross an edge without a vertex/,
  ],
])("bad input is refused by name: %#", (change, message) => {
  expect(refusal(() => readTSpline({ ...plain, ...change }))).toMatch(message);
});

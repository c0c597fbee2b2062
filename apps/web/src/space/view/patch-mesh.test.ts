import {
  catenoid,
  createCurve,
  createSurface,
  extrude,
  normal,
  refineLocally,
  sphere,
  surfaceCurvature,
  surfaceNet,
  torus,
  toTSpline,
  withNet,
} from "@tautline/geometry";
import { expect, test } from "vitest";
import { lineIndices, triangleIndices } from "./patch-indices.ts";
import { PatchMesh } from "./patch-mesh.ts";
import { rangeOf } from "./vertex-shape.ts";

function hills(count, { closed = false, offset = 0 } = {}) {
  const points = Array.from({ length: count }, (_, i) =>
    Array.from({ length: count }, (_, j) => [offset + i, Math.sin(i) * Math.cos(0.7 * j), j]),
  );
  const cubic = { kind: "ah-spline", degree: 3, alpha: 1 };
  return createSurface({ kind: "tensor", u: { ...cubic, closed }, v: cubic, points });
}

function lifted(surface, index) {
  const points = surfaceNet(surface.spec).points.map(([x, y, z], at) => [x, at === index ? y + 0.01 : y, z]);
  return createSurface(withNet(surface.spec, { points }));
}

/** Updates a mesh, and holds it against one made afresh. Returns how much was done. */
function drag(before, after) {
  const mesh = new PatchMesh(before, true);
  const old = mesh.positions.slice();
  let sampled = 0;
  const gridAt = (us, vs, ...orders) => {
    sampled += us.length * vs.length;
    return after.gridAt(us, vs, ...orders);
  };
  const { spec, breaks } = after;
  const ranges = mesh.update({ spec, breaks, gridAt, reach: (index) => after.reach(index) });
  const fresh = new PatchMesh(after, true);
  const worst = (name, shift = (_) => 0) =>
    mesh[name].reduce((most, value, at) => Math.max(most, Math.abs(value + shift(at) - fresh[name][at])), 0);
  expect(worst("positions", (at) => mesh.origin[at % 3] - fresh.origin[at % 3])).toBeLessThan(1e-6);
  expect(worst("normals")).toBeLessThan(1e-6);
  expect(worst("curvatures")).toBeLessThan(1e-5);
  const uploaded = old.slice();
  for (const { start, count } of ranges)
    uploaded.set(mesh.positions.subarray(3 * start, 3 * (start + count)), 3 * start);
  expect(uploaded.every((value, at) => value === mesh.positions[at])).toBe(true);
  expect(old.some((value, at) => value !== mesh.positions[at])).toBe(true);
  return { mesh, sampled, patches: ranges.reduce((sum, { count }) => sum + count, 0) / mesh.patchSize };
}

test("dragging one point of a 50 × 50 net recomputes and uploads 16 of its 2,209 patches", () => {
  const surface = hills(50);
  const { mesh, sampled, patches } = drag(surface, lifted(surface, 20 * 50 + 31));
  expect(mesh.patches).toEqual({ u: 47, v: 47 });
  expect(patches).toBe(16);
  // The point and five derivatives.
  expect(sampled).toBeLessThanOrEqual(6 * 16 * mesh.patchSize);
});

test("a corner reaches one patch, and a point at a closed seam reaches both sides of it", () => {
  expect(drag(hills(12), lifted(hills(12), 0)).patches).toBe(1);
  const ring = hills(12, { closed: true });
  expect(drag(ring, lifted(ring, 5)).patches).toBe(16);
});

test("a weight, a shape parameter and a point of a refined T-spline are all followed", () => {
  const surface = hills(10);
  const weights = Array.from({ length: 100 }, (_, at) => (at === 44 ? 2 : 1));
  expect(drag(surface, createSurface(withNet(surface.spec, { weights }))).patches).toBe(16);
  expect(drag(surface, createSurface({ ...surface.spec, v: { ...surface.spec.v, alpha: 3 } })).patches).toBe(
    49,
  );
  const [u, v] = [surface.domain.u, surface.domain.v].map(([start, end]) => start + 0.48 * (end - start));
  const refined = refineLocally(toTSpline(surface), u, v);
  const { mesh, patches } = drag(refined, lifted(refined, 44));
  expect(patches).toBeLessThan(mesh.patches.u * mesh.patches.v);
  expect(new PatchMesh(surface, false).update(hills(11))).toBeUndefined();
});

test("the only open edges are the surface's own, however far it is from the origin", () => {
  const mesh = new PatchMesh(hills(7, { offset: 1e9 }), false);
  const key = (vertex) => mesh.positions.subarray(3 * vertex, 3 * vertex + 3).join();
  const triangles = triangleIndices(mesh);
  const edges = new Set();
  for (const [at, vertex] of triangles.entries()) {
    const [from, to] = [key(vertex), key(triangles[at % 3 === 2 ? at - 2 : at + 1])];
    if (!edges.delete(`${to} ${from}`)) edges.add(`${from} ${to}`);
  }
  expect(edges.size).toBe(4 * 4 * mesh.steps.u);
  expect(lineIndices(mesh, 1).length / 2).toBe(2 * 5 * 4 * mesh.steps.u);
});

test("normals and curvatures are the geometry's", () => {
  const surface = hills(7);
  const mesh = new PatchMesh(surface, true);
  const vertex = (1 * 4 + 2) * mesh.patchSize + 5 * (mesh.steps.v + 1) + 9;
  const at = [mesh.parameter("u", 1, 5), mesh.parameter("v", 2, 9)];
  const { gaussian, mean } = surfaceCurvature(surface, ...at);
  expect([
    ...mesh.normals.subarray(3 * vertex, 3 * vertex + 3),
    ...mesh.curvatures.subarray(2 * vertex, 2 * vertex + 2),
  ]).toEqual([...normal(surface, ...at), gaussian, mean].map((value) => expect.closeTo(value, 6)));
});

test("a sphere has one curvature up to its poles, and what is zero shows as zero", () => {
  const curvaturesOf = (surface) => new PatchMesh(surface, true).curvatures;
  const ball = sphere({ radius: 3 });
  const gaussians = curvaturesOf(ball).filter((_, at) => at % 2 === 0);
  expect(gaussians.every((value) => Math.abs(value * 9 - 1) < 1e-5)).toBe(true);
  expect(rangeOf([curvaturesOf(catenoid({ radius: 20, height: 60 }))], "mean")).toBe(0);
  expect(rangeOf([curvaturesOf(catenoid({ radius: 20, height: 60 }))], "gaussian")).toBeGreaterThan(0);
  expect(rangeOf([curvaturesOf(torus({ radius: 3, tubeRadius: 1 }))], "mean")).toBeGreaterThan(0);
  const wall = extrude(
    createCurve({
      kind: "ah-bezier",
      alpha: 2,
      points: [
        [0, 0],
        [1, 3],
        [4, -1],
        [5, 2],
      ],
    }),
    [1, 2, 3],
  );
  expect(rangeOf([curvaturesOf(wall)], "gaussian")).toBe(0);
});

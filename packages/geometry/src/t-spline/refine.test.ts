import { describe, expect, test } from "vitest";
import {
  createTSpline,
  refineLocally,
  type Surface,
  sphere,
  type TSplineSpec,
  tMeshRow,
  toTSpline,
  tSplineAlphaRange,
  tSplineToTensor,
} from "../index.ts";
import { gap, refusal } from "../testing/measure.ts";
import { apart, bumpy, cubic } from "./testing/surfaces.ts";

const specOf = (surface: Surface) => surface.spec as TSplineSpec;
const closed = { closed: true };

const starts: Record<string, () => Surface> = {
  polynomial: () => bumpy(cubic(0), cubic(0), 7, 6),
  slack: () => bumpy(cubic(-3), cubic(-1), 6, 7),
  taut: () => bumpy(cubic(1000), cubic(40), 6, 6),
  weighted: () => bumpy(cubic(2), cubic(-2), 6, 6, true),
  unclamped: () => bumpy(cubic(1, { knots: [0, 1, 1.5, 3, 4, 4, 4, 5.1, 6, 7, 9] }), cubic(0), 7, 5),
  tube: () => bumpy(cubic(-1, closed), cubic(3), 6, 5, true),
  ring: () => bumpy(cubic(5, closed), cubic(-2, { closed: true, knots: [0.1, 0.1, 0.7, 1.3, 1.3] }), 2, 4),
  "one patch": () => bumpy({ kind: "ah-bezier", alpha: 4 }, { kind: "ah-bezier" }, 4, 2),
  sphere: () => sphere({ radius: 3 }),
};

describe.each(Object.entries(starts))("random refinements: %s", (name, start) => {
  test("keep the surface, and leave it valid under any other edit", () => {
    let seed = name.length * 7919;
    const random = () => {
      seed = (seed * 48271) % 2147483647;
      return seed / 2147483647;
    };
    const tensor = start();
    // A third of the clicks fall on an edge, a seam or a pole.
    const pick = ([low, high]: number[]) =>
      low + (high - low) * Math.min(Math.max(1.5 * random() - 0.25, 0), 1);
    let surface = toTSpline(tensor);
    for (let step = 0; step < 25; step++) {
      const before = specOf(surface).mesh;
      const direction = ([undefined, "u", "v"] as const)[Math.floor(3 * random())];
      surface = refineLocally(surface, pick(tensor.domain.u), pick(tensor.domain.v), direction);
      expect(specOf(surface).mesh.vertices.length).toBeGreaterThan(before.vertices.length);
      expect(apart(tensor, surface)).toBeLessThan(1e-12);
    }
    const spec = specOf(surface);
    for (const end of [0, 1]) {
      const edited = createTSpline({
        ...spec,
        alpha: tSplineAlphaRange(spec, "u")[end],
        beta: tSplineAlphaRange(spec, "v")[1 - end],
        points: spec.points.map(() => [random(), random(), random()]),
        weights: spec.points.map(() => 100 ** random()),
      });
      expect(edited.grid(20, 20).every((x) => x >= 0 && x <= 1)).toBe(true);
      expect(apart(tSplineToTensor(edited), edited)).toBeLessThan(1e-11);
    }
  });
});

test("a cut adds two control points, and changes only those near it", () => {
  const before = toTSpline(bumpy(cubic(2), cubic(-1), 20, 20));
  const after = refineLocally(before, 8.5, 8.5, "u");
  const { mesh, points, weights } = specOf(after);
  expect(mesh.vertices.slice(400).map(([i, j]) => [mesh.u[i], mesh.v[j]])).toEqual([
    [8.5, 8],
    [8.5, 9],
  ]);
  expect(weights).toBeUndefined();
  expect(tMeshRow(specOf(after), 400, "v")).toEqual([400, 401]);
  const changed = specOf(before).points.flatMap((point, i) => (gap(point, points[i]) > 1e-14 ? [i] : []));
  expect(changed).toEqual([189, 190, 209, 210]);
  expect(after.reach(400)).toEqual([{ u: [7, 10], v: [6, 10] }]);
});

test("refining one place again and again leaves the rest of the mesh alone", () => {
  let surface = toTSpline(bumpy(cubic(1), cubic(1), 20, 20));
  for (let step = 0; step < 12; step++) surface = refineLocally(surface, 8.4, 8.6);
  const { mesh } = specOf(surface);
  const added = mesh.vertices.slice(400).flatMap(([i, j]) => [mesh.u[i] - 8.5, mesh.v[j] - 8.5]);
  expect(Math.max(...added.map(Math.abs))).toBeLessThanOrEqual(2.5);
  expect(added.length / 2).toBeLessThan(100);
});

test("by default a face is cut across its longer side in space", () => {
  const flat = specOf(toTSpline(bumpy(cubic(0), cubic(0), 4, 4)));
  const cut = (x: number, y: number) =>
    refineLocally(createTSpline({ ...flat, points: flat.points.map(([i, j]) => [x * i, y * j]) }), 0.3, 0.9)
      .breaks;
  expect(cut(2, 1)).toEqual({ u: [0, 0.25, 1], v: [0, 1] });
  expect(cut(1, 2)).toEqual({ u: [0, 1], v: [0, 0.75, 1] });
});

test("a place outside the domain, or an unknown direction, is refused", () => {
  const surface = bumpy(cubic(0), cubic(0), 4, 4);
  expect(refusal(() => refineLocally(surface, 2, 0))).toMatch(/^u must lie in the domain/);
  expect(refusal(() => refineLocally(surface, 0, 0, "w" as "u"))).toMatch(/^direction must be/);
});

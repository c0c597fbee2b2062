import { describe, expect, it } from "vitest";
import {
  catenoid,
  circle,
  extrude,
  hyperbolicParaboloid,
  meshSurface,
  polyline,
  reverseSurface,
  revolve,
  sphere,
  torus,
  wireframe,
} from "../index.ts";
import { cross } from "../measure/direction.ts";
import { add, distance, distanceToSegment, dot, norm, scale, subtract } from "../numeric/vector.ts";
import { HILLS, pointsOf } from "./testing/surfaces.ts";

function facesOf(mesh, values = pointsOf(mesh.positions)) {
  return pointsOf(mesh.triangles).map((corners) => corners.map((index) => values[index]));
}

const volumeOf = (mesh) => facesOf(mesh).reduce((sum, [a, b, c]) => sum + dot(a, cross(b, c)) / 6, 0);

/** Vertices are told apart by their exact position. */
function topologyOf(mesh) {
  const faces = facesOf(mesh, pointsOf(mesh.positions).map(String));
  const edges = new Set(faces.flatMap(([a, b, c]) => [`${a}>${b}`, `${b}>${c}`, `${c}>${a}`]));
  expect(edges.size).toBe(3 * faces.length);
  const open = [...edges].filter((edge) => !edges.has(edge.split(">").reverse().join(">"))).length;
  return { open, euler: new Set(faces.flat()).size - (edges.size + open) / 2 + faces.length };
}

function distanceToFace(point, [a, b, c]) {
  const normal = cross(subtract(b, a), subtract(c, a));
  const sides = [
    [a, b],
    [b, c],
    [c, a],
  ];
  if (sides.every(([from, to]) => dot(normal, cross(subtract(to, from), subtract(point, from))) >= 0)) {
    return Math.abs(dot(normal, subtract(point, a))) / norm(normal);
  }
  return Math.min(...sides.map(([from, to]) => distanceToSegment(point, from, to)));
}

describe("meshSurface", () => {
  const ball = sphere({ radius: 2 });

  it.each([ball, reverseSurface(ball, "u")])("closes a sphere, facing outward", (surface) => {
    const mesh = meshSurface(surface, 0.005);
    expect(mesh.closed).toBe(true);
    expect(topologyOf(mesh)).toEqual({ open: 0, euler: 2 });
    expect(mesh.positions.length / 3 - mesh.triangles.length / 6).toBe(2);
    expect(volumeOf(mesh)).toBeLessThan((32 * Math.PI) / 3);
    expect(volumeOf(mesh)).toBeGreaterThan((4 * Math.PI * 1.995 ** 3) / 3);
    const normals = pointsOf(mesh.normals);
    const errors = pointsOf(mesh.positions).map((point, i) => distance(scale(point, 0.5), normals[i]));
    expect(Math.max(...errors)).toBeLessThan(1e-7);
    const depth = Math.max(...facesOf(mesh).map((face) => 2 - distanceToFace([0, 0, 0], face)));
    expect(depth).toBeLessThanOrEqual(mesh.deviation);
    expect(mesh.deviation).toBeLessThanOrEqual(0.005);
    expect(depth).toBeGreaterThan(0.003);
  });

  it.each([0.02, 100])("closes a torus and a sphere at a tolerance of %d", (tolerance) => {
    expect(topologyOf(meshSurface(torus({ radius: 3, tubeRadius: 1 }), tolerance))).toEqual({
      open: 0,
      euler: 0,
    });
    expect(topologyOf(meshSurface(ball, tolerance))).toEqual({ open: 0, euler: 2 });
  });

  it("keeps the rims of a can sharp and closed", () => {
    const mesh = meshSurface(
      revolve(
        polyline([
          [0, 0],
          [1, 0],
          [1, 2],
          [0, 2],
        ]),
      ),
      0.01,
    );
    expect(topologyOf(mesh)).toEqual({ open: 0, euler: 2 });
    expect(volumeOf(mesh)).toBeGreaterThan(2 * Math.PI * 0.99 ** 2);
    const normals = facesOf(mesh, pointsOf(mesh.normals));
    for (const [k, [a, b, c]] of facesOf(mesh).entries()) {
      const flat = cross(subtract(b, a), subtract(c, a));
      for (const normal of normals[k]) expect(dot(normal, flat) / norm(flat)).toBeGreaterThan(0.98);
    }
  });

  it("turns a tube's and a bowl's normals away from the axis", () => {
    for (const surface of [
      catenoid({ radius: 1, height: 6 }),
      revolve(
        polyline([
          [0, 0],
          [1, 0.1],
          [2, 2],
        ]),
      ),
    ]) {
      for (const each of [surface, reverseSurface(surface, "v")]) {
        const mesh = meshSurface(each, 0.1);
        const normals = pointsOf(mesh.normals);
        expect(mesh.closed).toBe(false);
        expect(pointsOf(mesh.positions).every(([x, , z], i) => dot([x, 0, z], normals[i]) > -1e-9)).toBe(
          true,
        );
      }
    }
  });

  it("spends no triangle on a flat direction", () => {
    expect(meshSurface(hyperbolicParaboloid({ width: 4, depth: 2, rise: 0 }), 1e-6).triangles.length).toBe(6);
    const fewest = 2 * Math.ceil(Math.PI / Math.acos(1 - 0.001));
    expect(meshSurface(extrude(circle({ radius: 1 }), [0, 0, 50]), 0.001).triangles.length / 3).toBeLessThan(
      1.2 * fewest,
    );
  });

  it.each(Object.entries(HILLS))("stays within the tolerance of %s hills", (_, surface) => {
    const mesh = meshSurface(surface, 0.02);
    expect(topologyOf(mesh).euler).toBe(1);
    const parameters = pointsOf(mesh.positions).map((_, i) => mesh.parameters.slice(2 * i, 2 * i + 2));
    const corners = facesOf(mesh, parameters);
    const faces = facesOf(mesh);
    let farthest = 0;
    for (const [k, [a, b, c]] of corners.entries()) {
      for (const [s, t] of [
        [0.3, 0.37],
        [0.45, 0.5],
        [0.02, 0.6],
        [0.15, 0.03],
      ]) {
        const point = surface.point(...add(scale(a, 1 - s - t), add(scale(b, s), scale(c, t))));
        const cell = faces.slice(k - (k % 2), k - (k % 2) + 2);
        farthest = Math.max(farthest, Math.min(...cell.map((face) => distanceToFace(point, face))));
      }
    }
    expect(farthest).toBeLessThanOrEqual(mesh.deviation);
    expect(mesh.deviation).toBeLessThanOrEqual(0.02);
  });

  it("refuses a tolerance that it cannot meet", () => {
    expect(() => meshSurface(ball, 1e-9)).toThrow(
      /tolerance must be about 0\.0000\d+ or more.*2,000,000 triangles/,
    );
    expect(() => meshSurface(ball, 0)).toThrow("tolerance must be positive");
  });
});

describe("wireframe", () => {
  it("follows a sphere, without its poles or a second seam", () => {
    const lines = wireframe(sphere({ radius: 2 }), 0.001);
    expect(new Set(lines.map((line) => line[1].map((x) => Math.round(1e6 * x)).join())).size).toBe(
      lines.length,
    );
    for (const line of lines) {
      const depths = line.slice(1).map((point, i) => 2 - distanceToSegment([0, 0, 0], line[i], point));
      expect(Math.max(...depths)).toBeLessThan(0.001);
      expect(distance(line[0], line[1])).toBeGreaterThan(0.01);
    }
  });

  it("keeps the corners of a taut boundary", () => {
    const [edge] = wireframe(HILLS.taut, 1e-4);
    for (const point of pointsOf(HILLS.taut.gridAt([0.9, 0.998, 0.9995, 1.0003, 1.001, 1.004], [0]))) {
      expect(Math.min(...edge.slice(1).map((to, i) => distanceToSegment(point, edge[i], to)))).toBeLessThan(
        1e-4,
      );
    }
  });
});

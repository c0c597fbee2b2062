import { cross } from "../measure/direction.ts";
import { dot, subtract } from "../numeric/vector.ts";
import type { Direction, Point3, Surface } from "../surface/types.ts";
import { BESIDE, type Edges } from "./edges.ts";
import { type Lines, pointAt } from "./samples.ts";

/** The unit normal at each node of the grid, or zero where there is none even close by. */
export function nodeNormals(surface: Surface, lines: Lines, gap: number): Float64Array {
  const [us, vs] = [lines.u, lines.v].map((all) =>
    all.map((at, i) => (at === all[i + 1] ? inward(all, i, 1e-9) : at)),
  );
  const [alongU, alongV] = [surface.gridAt(us, vs, 1, 0), surface.gridAt(us, vs, 0, 1)];
  const [leastU, leastV] = [us, vs].map((all) => (gap / (all[all.length - 1] - all[0])) ** 2);
  const normalOf = (a: Point3, b: Point3): Point3 | undefined => {
    const [aa, bb] = [dot(a, a), dot(b, b)];
    if (aa <= leastU || bb <= leastV) return undefined;
    const normal = cross(a, b);
    const length = Math.hypot(normal[0], normal[1], normal[2]);
    if (length <= 1e-9 * Math.sqrt(aa) * Math.sqrt(bb)) return undefined;
    return [normal[0] / length, normal[1] / length, normal[2] / length];
  };
  const normals = new Float64Array(alongU.length);
  for (let i = 0, node = 0; i < us.length; i++) {
    for (let j = 0; j < vs.length; j++, node++) {
      let normal = normalOf(pointAt(alongU, node), pointAt(alongV, node));
      for (let share = BESIDE; !normal && share < 1; share *= 70) {
        const [u, v] = [inward(lines.u, i, share), inward(lines.v, j, share)];
        normal = normalOf(surface.derivative(u, v, 1, 0), surface.derivative(u, v, 0, 1));
      }
      if (normal) normals.set(normal, 3 * node);
    }
  }
  return normals;
}

/** A parameter beside a line, on the side whose normal it carries. */
function inward(lines: number[], i: number, share: number): number {
  const neighbour = lines[i + 1] > lines[i] ? lines[i + 1] : lines[i - 1];
  return lines[i] + share * (neighbour - lines[i]);
}

/**
 * Whether the normal of u × v points inward: whether the volume is negative, once each opening is capped by a
 * fan. A sheet that holds next to nothing, such as a saddle, has no inside and keeps that normal.
 */
export function facesInward(
  grid: Float64Array,
  triangles: Uint32Array,
  lines: Lines,
  edges: Record<Direction, Edges>,
): boolean {
  const origin = pointAt(grid, 0);
  const at = (node: number): Point3 => subtract(pointAt(grid, node), origin) as Point3;
  let [volume, area] = [0, 0];
  for (let k = 0; k < triangles.length; k += 3) {
    const a = pointAt(grid, triangles[k]);
    const normal = cross(
      subtract(pointAt(grid, triangles[k + 1]), a),
      subtract(pointAt(grid, triangles[k + 2]), a),
    );
    volume += dot(at(triangles[k]), normal) / 6;
    area += Math.sqrt(dot(normal, normal)) / 2;
  }
  for (const opening of openingsOf(lines, edges)) {
    const rim = opening.map(at);
    const middle = origin.map((_, axis) => rim.reduce((sum, point) => sum + point[axis], 0) / rim.length);
    for (const [k, point] of rim.entries()) {
      volume -= dot(middle as Point3, cross(point, rim[(k + 1) % rim.length])) / 6;
    }
  }
  const isSheet = !edges.u.seam && !edges.v.seam && !isClosed(edges);
  return volume < -(isSheet ? 1e-2 : 1e-9) * area ** 1.5;
}

export function isClosed({ u, v }: Record<Direction, Edges>): boolean {
  return [u, v].every(({ seam, poles }) => seam || (poles[0] && poles[1]));
}

/** The loops of nodes on the boundary, running as the triangles do. */
function openingsOf(lines: Lines, edges: Record<Direction, Edges>): number[][] {
  const [rows, columns] = [lines.u.length, lines.v.length];
  const alongU = (j: number): number[] => lines.u.map((_, i) => i * columns + j);
  const alongV = (i: number): number[] => lines.v.map((_, j) => i * columns + j);
  const sides = [alongU(0), alongV(rows - 1), alongU(columns - 1).reverse(), alongV(0).reverse()];
  if (edges.u.seam) return edges.v.seam ? [] : [sides[0], sides[2]];
  return edges.v.seam ? [sides[1], sides[3]] : [sides.flat()];
}

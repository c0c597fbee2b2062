import type { Direction, Surface } from "../surface/types.ts";
import { edgesOf, weldingGap } from "./edges.ts";
import { cutsFromFirst } from "./facet.ts";
import { chooseLines } from "./lines.ts";
import { facesInward, isClosed, nodeNormals } from "./normals.ts";
import { checkTolerance, type Lines, seedsOf } from "./samples.ts";
import { type Welds, weld } from "./weld.ts";

export interface SurfaceMesh {
  /** x, y and z for each vertex, a point of the surface. */
  positions: Float64Array;
  /** The surface's unit normal at each vertex, outward. */
  normals: Float64Array;
  /** u and v for each vertex. One on a seam or a pole has the least of those that give it. */
  parameters: Float64Array;
  /** Three vertices each, counter-clockwise from outside. */
  triangles: Uint32Array;
  /** The farthest that the surface lies from the mesh: that of the samples, with a margin of a tenth. */
  deviation: number;
  /** Whether the mesh has no boundary. */
  closed: boolean;
}

/**
 * Triangles within `tolerance` of the surface. Seams and poles share their vertices. A crease has a vertex for
 * each side, at exactly the same position, so that each has its own normal.
 *
 * Refuses a tolerance that needs over `TRIANGLE_LIMIT` triangles, and names one that would fit.
 */
export function meshSurface(surface: Surface, tolerance: number): SurfaceMesh {
  checkTolerance(surface, tolerance);
  const seeds = seedsOf(surface);
  const gap = Math.min(weldingGap(surface), tolerance / 50);
  const edges = { u: edgesOf(surface, "u", seeds, gap), v: edgesOf(surface, "v", seeds, gap) };
  const chosen = chooseLines(surface, seeds, edges, tolerance);
  const withCreases = (direction: Direction): number[] =>
    [...chosen.lines[direction], ...edges[direction].creases].sort((a, b) => a - b);
  const lines = { u: withCreases("u"), v: withCreases("v") };

  const grid = surface.gridAt(lines.u, lines.v);
  const welds = weld(grid, lines, edges, gap);
  const corners = triangulate(grid, lines, welds);
  const normals = nodeNormals(surface, lines, gap);
  if (facesInward(grid, corners, lines, edges)) {
    corners.reverse();
    for (let k = 0; k < normals.length; k++) normals[k] = -normals[k];
  }
  return {
    ...gather(grid, normals, corners, lines, welds),
    deviation: chosen.deviation,
    closed: corners.length > 0 && isClosed(edges),
  };
}

/** The nodes of two triangles for each cell, but for those that welding has collapsed. */
function triangulate(grid: Float64Array, lines: Lines, { place }: Welds): Uint32Array {
  const columns = lines.v.length;
  const corners = new Uint32Array(6 * (lines.u.length - 1) * (columns - 1));
  let count = 0;
  const add = (a: number, b: number, c: number): void => {
    if (place[a] === place[b] || place[b] === place[c] || place[c] === place[a]) return;
    corners[count++] = a;
    corners[count++] = b;
    corners[count++] = c;
  };
  for (let i = 0; i + 1 < lines.u.length; i++) {
    for (let a = i * columns; a + 1 < (i + 1) * columns; a++) {
      const [b, c, d] = [a + columns, a + columns + 1, a + 1];
      const fromFirst = cutsFromFirst(grid, 3 * a, 3 * b, 3 * c, 3 * d);
      add(a, b, fromFirst ? c : d);
      add(c, d, fromFirst ? a : b);
    }
  }
  return corners.subarray(0, count);
}

/** One vertex for each set of welded nodes that a triangle uses, with the mean of their normals. */
function gather(
  grid: Float64Array,
  ownNormals: Float64Array,
  corners: Uint32Array,
  lines: Lines,
  { place, vertex }: Welds,
): Omit<SurfaceMesh, "deviation" | "closed"> {
  const indices = new Int32Array(vertex.length).fill(-1);
  const nodes: number[] = [];
  const triangles = corners.map((corner) => {
    const node = vertex[corner];
    if (indices[node] < 0) indices[node] = nodes.push(node) - 1;
    return indices[node];
  });
  const [positions, normals, parameters] = [3, 3, 2].map((width) => new Float64Array(width * nodes.length));
  for (let node = 0; node < vertex.length; node++) {
    const index = indices[vertex[node]];
    if (index >= 0) for (let k = 0; k < 3; k++) normals[3 * index + k] += ownNormals[3 * node + k];
  }
  for (const [index, node] of nodes.entries()) {
    const length = Math.hypot(normals[3 * index], normals[3 * index + 1], normals[3 * index + 2]);
    for (let k = 0; k < 3; k++) {
      positions[3 * index + k] = grid[3 * place[node] + k];
      // A surface with no area has no normal, but mesh formats demand one of unit length.
      normals[3 * index + k] = length > 0 ? normals[3 * index + k] / length : Number(k === 2);
    }
    parameters[2 * index] = lines.u[Math.floor(node / lines.v.length)];
    parameters[2 * index + 1] = lines.v[node % lines.v.length];
  }
  return { positions, normals, parameters, triangles };
}

import type { Direction } from "../surface/types.ts";
import type { Edges } from "./edges.ts";
import { squaredGap } from "./facet.ts";
import type { Lines } from "./samples.ts";

/** For each node of a grid, the first node that is one with it. */
export interface Welds {
  /** In position. */
  readonly place: Uint32Array;
  /** In position and normal: not across a crease. */
  readonly vertex: Uint32Array;
}

/**
 * Joins the two sides of a seam, and neighbours that coincide, as on a pole. The line of a crease is given
 * twice. Sheets that merely touch stay apart, so that the mesh stays a manifold.
 */
export function weld(grid: Float64Array, lines: Lines, edges: Record<Direction, Edges>, gap: number): Welds {
  const [rows, columns] = [lines.u.length, lines.v.length];
  const place = new Uint32Array(rows * columns).map((_, node) => node);
  const vertex = place.slice();
  const join = (a: number, b: number, sharp: boolean): void => {
    unite(place, a, b);
    if (!sharp) unite(vertex, a, b);
  };
  const coincide = (a: number, b: number): boolean => squaredGap(grid, 3 * a, 3 * b) <= gap * gap;
  for (let i = 0, node = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, node++) {
      if (i > 0 && coincide(node, node - columns)) join(node, node - columns, lines.u[i] === lines.u[i - 1]);
      if (j > 0 && coincide(node, node - 1)) join(node, node - 1, lines.v[j] === lines.v[j - 1]);
      if (i === rows - 1 && edges.u.seam) join(node, j, edges.u.sharpSeam);
      if (j === columns - 1 && edges.v.seam) join(node, node - j, edges.v.sharpSeam);
    }
  }
  return {
    place: place.map((_, node) => rootOf(place, node)),
    vertex: vertex.map((_, node) => rootOf(vertex, node)),
  };
}

function rootOf(parents: Uint32Array, node: number): number {
  let at = node;
  while (parents[at] !== at) {
    parents[at] = parents[parents[at]];
    at = parents[at];
  }
  return at;
}

function unite(parents: Uint32Array, a: number, b: number): void {
  const [first, second] = [rootOf(parents, a), rootOf(parents, b)];
  parents[Math.max(first, second)] = Math.min(first, second);
}

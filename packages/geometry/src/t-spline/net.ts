import { signedAlphaRange } from "../spec/alpha.ts";
import { readInteger } from "../spec/fields.ts";
import type { Direction, TSplineSpec } from "../surface/types.ts";
import { axisOf } from "./lines.ts";
import { readLayout } from "./read.ts";

/** The pairs of control points that an edge joins. */
export function tMeshEdges(spec: TSplineSpec): [number, number][] {
  return readLayout(spec.mesh).mesh.edges.map(([from, to]) => [from, to]);
}

/** The control points that edges along `direction` join to one, itself included, in order. */
export function tMeshRow(spec: TSplineSpec, index: number, direction: Direction): number[] {
  const { lattice } = readLayout(spec.mesh);
  const axis = axisOf(direction);
  const row = new Set([readInteger("index", index, 0, lattice.vertices.length - 1)]);
  const walk = (step: 1 | -1): number[] => {
    const met: number[] = [];
    for (let at = lattice.neighbour(lattice.vertices[index], axis, step); at >= 0 && !row.has(at); ) {
      row.add(at);
      met.push(at);
      at = lattice.neighbour(lattice.vertices[at], axis, step);
    }
    return met;
  };
  const after = walk(1);
  return [...walk(-1).reverse(), index, ...after];
}

/** The limits, both usable, of alpha (along u) or beta (along v). They depend on the mesh alone. */
export function tSplineAlphaRange(spec: TSplineSpec, direction: Direction): [min: number, max: number] {
  return signedAlphaRange(readLayout(spec.mesh).profiles[axisOf(direction)].longest);
}

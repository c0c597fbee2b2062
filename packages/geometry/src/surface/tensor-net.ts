import { readInteger } from "../spec/fields.ts";
import type { BasisSpec } from "../spec/types.ts";
import type { Direction, TensorSpec } from "./types.ts";

export function tensorEdges({ u, v, points }: TensorSpec): [number, number][] {
  const [countU, countV] = [points.length, points[0].length];
  const [stepsU, stepsV] = [edgeCount(u, countU), edgeCount(v, countV)];
  const edges: [number, number][] = [];
  for (let i = 0; i < countU; i++) {
    for (let j = 0; j < countV; j++) {
      if (i < stepsU) edges.push([i * countV + j, ((i + 1) % countU) * countV + j]);
      if (j < stepsV) edges.push([i * countV + j, i * countV + ((j + 1) % countV)]);
    }
  }
  return edges;
}

/** A closed line of two points has one edge, not the same one twice. */
function edgeCount(basis: BasisSpec, count: number): number {
  return basis.kind === "ah-spline" && basis.closed && count > 2 ? count : count - 1;
}

export function tensorRow({ points }: TensorSpec, index: number, direction: Direction): number[] {
  const countV = points[0].length;
  const column = readInteger("index", index, 0, points.length * countV - 1) % countV;
  if (direction === "u") return points.map((_, i) => i * countV + column);
  return points[0].map((_, j) => index - column + j);
}

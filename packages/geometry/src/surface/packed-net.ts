import type { Basis } from "../basis/basis.ts";
import { combinedWeights } from "./read.ts";
import type { TensorSpec } from "./types.ts";

/** A net packed for evaluation. A closed direction repeats its first points, so no patch wraps round. */
export interface PackedNet {
  readonly columns: number;
  /** x, y and z of each point, v running fastest. */
  readonly coordinates: Float64Array;
  readonly weights: Float64Array | undefined;
}

export function packTensor(spec: TensorSpec, u: Basis, v: Basis): PackedNet {
  const [rows, columns] = [u, v].map((basis) => basis.firstActive(basis.breaks.length - 2) + basis.width);
  const given = combinedWeights(spec);
  const coordinates = new Float64Array(rows * columns * 3);
  const weights = given && new Float64Array(rows * columns);
  for (let i = 0, at = 0; i < rows; i++) {
    const row = spec.points[i % u.count];
    for (let j = 0; j < columns; j++, at++) {
      const point = row[j % v.count];
      coordinates[3 * at] = point[0];
      coordinates[3 * at + 1] = point[1];
      if (point.length === 3) coordinates[3 * at + 2] = point[2];
      if (weights) weights[at] = given[i % u.count][j % v.count];
    }
  }
  return { columns, coordinates, weights };
}

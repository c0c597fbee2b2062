import type { Basis, Cell } from "../basis/basis.ts";
import type { Point } from "../spec/types.ts";

/** Control points packed for evaluation. Every span's active points are contiguous, on a closed curve too. */
export interface ControlNet {
  readonly dimension: 2 | 3;
  /** How many points are active on a span. */
  readonly width: number;
  readonly coordinates: Float64Array;
  readonly weights: Float64Array | undefined;
}

export function packNet(
  points: readonly Point[],
  weights: readonly number[] | undefined,
  basis: Basis,
): ControlNet {
  const dimension = points[0].length;
  const length = basis.firstActive(basis.breaks.length - 2) + basis.width;
  const coordinates = new Float64Array(length * dimension);
  for (let i = 0; i < length; i++) {
    const point = points[i % basis.count];
    for (let axis = 0; axis < dimension; axis++) coordinates[i * dimension + axis] = point[axis];
  }
  return {
    dimension,
    width: basis.width,
    coordinates,
    weights: weights && Float64Array.from({ length }, (_, i) => weights[i % basis.count]),
  };
}

/** Turns the values of the functions that are active from `first` on into their rational ones, in place. */
export function applyWeights({ width, weights }: ControlNet, first: number, values: Float64Array): void {
  if (!weights) return;
  let sum = 0;
  for (let i = 0; i < width; i++) {
    values[i] *= weights[first + i];
    sum += values[i];
  }
  for (let i = 0; i < width; i++) values[i] /= sum;
}

/** Writes at `offset` the sum of the points from `first` on, each times its value. */
export function blend(
  { dimension, width, coordinates }: ControlNet,
  first: number,
  values: Float64Array,
  out: Float64Array,
  offset: number,
): void {
  for (let axis = 0; axis < dimension; axis++) {
    let sum = 0;
    for (let i = 0; i < width; i++) sum += values[i] * coordinates[(first + i) * dimension + axis];
    out[offset + axis] = sum;
  }
}

/** The Bézier net of a cell on the points from `first` on, homogeneous if they have weights. */
export function blendCell(
  { dimension, width, coordinates, weights }: ControlNet,
  first: number,
  { degree, coefficients }: Cell,
): Float64Array {
  const stride = weights ? dimension + 1 : dimension;
  const net = new Float64Array((degree + 1) * stride);
  for (let i = 0; i < width; i++) {
    const weight = weights ? weights[first + i] : 1;
    for (let axis = 0; axis < stride; axis++) {
      const value = axis < dimension ? weight * coordinates[(first + i) * dimension + axis] : weight;
      for (let k = 0; k <= degree; k++) net[k * stride + axis] += value * coefficients[i * (degree + 1) + k];
    }
  }
  return net;
}

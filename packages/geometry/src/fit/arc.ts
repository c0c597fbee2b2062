import { binomials } from "../bernstein/binomial.ts";
import type { CurveCell } from "../curve/curve.ts";
import type { Point } from "../spec/types.ts";

/** A cell held as Bernstein coefficients axis by axis, for arithmetic. With weights, the axes are homogeneous. */
export interface Arc {
  readonly axes: number[][];
  readonly weights?: number[];
}

/** An arc, and the parameters of its ends on the curve. */
export interface PlacedArc extends Arc {
  readonly start: number;
  readonly end: number;
}

/** A bound within this factor of a distance that is attained is not worth tightening. */
const TIGHT = 1.03;
const MAX_HALVINGS = 6;

export function arcOf({ net, degree, rational }: CurveCell): Arc {
  const stride = net.length / (degree + 1);
  const axes: number[][] = [];
  for (let axis = 0; axis < stride; axis++) {
    axes.push([]);
    for (let at = axis; at < net.length; at += stride) axes[axis].push(net[at]);
  }
  const weights = rational ? axes.pop() : undefined;
  return { axes, weights };
}

export function controlPoint({ axes, weights }: Arc, index: number): Point {
  return axes.map((axis) => axis[index] / (weights?.[index] ?? 1)) as Point;
}

export function controlPoints(arc: Arc): Point[] {
  return arc.axes[0].map((_, index) => controlPoint(arc, index));
}

export function arcPoint({ axes, weights }: Arc, t: number): Point {
  const weight = weights ? valueAt(weights, t) : 1;
  return axes.map((axis) => valueAt(axis, t) / weight) as Point;
}

export function subArc(arc: Arc, from: number, to: number): Arc {
  if (from === 0 && to === 1) return arc;
  return {
    axes: arc.axes.map((axis) => restrict(axis, from, to)),
    weights: arc.weights && restrict(arc.weights, from, to),
  };
}

export function multiply(a: readonly number[], b: readonly number[]): number[] {
  const [left, right, both] = [a.length, b.length, a.length + b.length - 1].map((n) => binomials(n - 1));
  const product = new Array<number>(both.length).fill(0);
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) product[i + j] += a[i] * left[i] * b[j] * right[j];
  }
  for (let k = 0; k < product.length; k++) product[k] /= both[k];
  return product;
}

/**
 * An upper bound on the distance between an arc and a polynomial one at equal parameters. Their difference is
 * an arc too, and lies in the hull of its control points. A bound below `enough` is not tightened.
 */
export function gapBound(arc: Arc, other: readonly number[][], enough: number): number {
  const { weights } = arc;
  const weighted = weights ? other.map((axis) => multiply(axis, weights)) : other;
  const size = Math.max(weighted[0].length, arc.axes[0].length);
  const axes = arc.axes.map((axis, i) => {
    const subtracted = raise(weighted[i], size);
    return raise(axis, size).map((value, k) => value - subtracted[k]);
  });
  let attained = 0;
  const bound = (gap: Arc, depth: number): number => {
    let largest = 0;
    for (let k = 0; k < size; k++) {
      let squared = 0;
      for (const axis of gap.axes) squared += (axis[k] / (gap.weights?.[k] ?? 1)) ** 2;
      largest = Math.max(largest, squared);
      if (k === 0 || k === size - 1) attained = Math.max(attained, Math.sqrt(squared));
    }
    largest = Math.sqrt(largest);
    if (!(largest > Math.max(enough, TIGHT * attained)) || depth === MAX_HALVINGS) return largest;
    return Math.max(bound(subArc(gap, 0, 0.5), depth + 1), bound(subArc(gap, 0.5, 1), depth + 1));
  };
  return bound({ axes, weights: weights && raise(weights, size) }, 0);
}

export function raise(coefficients: readonly number[], size: number): number[] {
  return multiply(coefficients, new Array<number>(size - coefficients.length + 1).fill(1));
}

function valueAt(coefficients: readonly number[], t: number): number {
  const factors = binomials(coefficients.length - 1);
  let sum = 0;
  for (let k = 0, power = 1; k < factors.length; k++, power *= t) {
    sum = sum * (1 - t) + factors[k] * power * coefficients[k];
  }
  return sum;
}

function restrict(coefficients: readonly number[], from: number, to: number): number[] {
  const result = coefficients.slice();
  const last = result.length - 1;
  for (let round = 1; to < 1 && round <= last; round++) {
    for (let k = last; k >= round; k--) result[k] = (1 - to) * result[k - 1] + to * result[k];
  }
  const t = from / to;
  for (let round = 1; from > 0 && round <= last; round++) {
    for (let k = 0; k <= last - round; k++) result[k] = (1 - t) * result[k] + t * result[k + 1];
  }
  return result;
}

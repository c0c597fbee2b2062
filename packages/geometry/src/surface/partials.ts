import { binomials } from "../bernstein/binomial.ts";
import { LIMITS } from "../limits.ts";
import type { PackedNet } from "./packed-net.ts";
import type { Table } from "./table.ts";

/** For each pair of orders, that derivative of x, y and z, and then of the sum of the weights. */
const sums = new Float64Array((LIMITS.derivativeOrder + 1) ** 2 * 4);

/**
 * Writes, for each pair of the tables' parameters, the partial derivative of the tables' orders.
 * Measuring from the control point that counts most keeps the digits of a small surface far from the origin,
 * and makes the derivative along a collapsed edge exactly zero.
 */
export function writePartials(net: PackedNet, u: Table, v: Table, out: Float64Array): void {
  const { columns, coordinates, weights } = net;
  const last = 4 * ((u.order + 1) * (v.order + 1) - 1);
  const isPoint = last === 0;
  for (let i = 0, at = 0; i < u.firsts.length; i++) {
    const row = u.firsts[i] + heaviest(u, i);
    for (let j = 0; j < v.firsts.length; j++) {
      const origin = 3 * (row * columns + v.firsts[j] + heaviest(v, j));
      // The quotient rule needs every lower order too.
      for (let a = weights ? 0 : u.order; a <= u.order; a++) {
        for (let b = weights ? 0 : v.order; b <= v.order; b++) {
          sumPatch(net, u, i, a, v, j, b, origin);
          if (weights) divide(a, b, v.order + 1);
        }
      }
      for (let axis = 0; axis < 3; axis++) {
        out[at++] = sums[last + axis] + (isPoint ? coordinates[origin + axis] : 0);
      }
    }
  }
}

function heaviest({ width, order, values }: Table, index: number): number {
  const start = index * (order + 1) * width;
  let best = 0;
  for (let k = 1; k < width; k++) if (values[start + k] > values[start + best]) best = k;
  return best;
}

/** Leaves in `sums` the derivative of orders `a` and `b` at parameters `i` and `j`, before any division. */
function sumPatch(
  { columns, coordinates, weights }: PackedNet,
  u: Table,
  i: number,
  a: number,
  v: Table,
  j: number,
  b: number,
  origin: number,
): void {
  const startU = (i * (u.order + 1) + a) * u.width;
  const startV = (j * (v.order + 1) + b) * v.width;
  let x = 0;
  let y = 0;
  let z = 0;
  let total = 0;
  for (let k = 0; k < u.width; k++) {
    const first = (u.firsts[i] + k) * columns + v.firsts[j];
    const across = u.values[startU + k];
    for (let l = 0; l < v.width; l++) {
      const share = across * v.values[startV + l] * (weights ? weights[first + l] : 1);
      const at = 3 * (first + l);
      x += share * (coordinates[at] - coordinates[origin]);
      y += share * (coordinates[at + 1] - coordinates[origin + 1]);
      z += share * (coordinates[at + 2] - coordinates[origin + 2]);
      total += share;
    }
  }
  const slot = 4 * (a * (v.order + 1) + b);
  sums[slot] = x;
  sums[slot + 1] = y;
  sums[slot + 2] = z;
  sums[slot + 3] = total;
}

/** Leibniz's rule in two variables, solved for the quotient's derivative, which replaces the numerator's. */
function divide(a: number, b: number, stride: number): void {
  const factorsU = binomials(a);
  const factorsV = binomials(b);
  const slot = 4 * (a * stride + b);
  for (let k = 0; k <= a; k++) {
    for (let l = k === 0 ? 1 : 0; l <= b; l++) {
      const step = 4 * (k * stride + l);
      const factor = factorsU[k] * factorsV[l] * sums[step + 3];
      for (let axis = 0; axis < 3; axis++) sums[slot + axis] -= factor * sums[slot - step + axis];
    }
  }
  for (let axis = 0; axis < 3; axis++) sums[slot + axis] /= sums[3];
}

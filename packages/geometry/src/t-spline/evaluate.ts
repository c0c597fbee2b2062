import { binomials } from "../bernstein/binomial.ts";
import type { TSplineSpec } from "../surface/types.ts";
import type { Patch } from "./layout.ts";
import type { Run } from "./runs.ts";

/** Which derivative is wanted, and the grid that it goes into. */
export interface Target {
  readonly orderU: number;
  readonly orderV: number;
  readonly countV: number;
  readonly out: Float64Array;
}

let rows = new Float64Array(1024);
let sums = new Float64Array(64);

/**
 * Evaluates one patch at the samples of two runs. It sums along v first, for each piece along u, so a sample
 * costs about as much as on a tensor product. Points are measured from one of the patch's own, which keeps
 * the digits of a small surface far from the origin.
 */
export function evaluatePatch(spec: TSplineSpec, patch: Patch, runU: Run, runV: Run, target: Target): void {
  const { orderU, orderV, countV, out } = target;
  const groups = patch.piecesU.length;
  const [x, y, z = 0] = spec.points[patch.terms[1]];
  sumAlongV(spec, patch, runV, orderV);
  const size = (orderU + 1) * (orderV + 1) * 4;
  if (sums.length < size) sums = new Float64Array(size);
  const factors: (readonly number[])[] = [];
  for (let a = 0; a <= orderU; a++) for (const piece of patch.piecesU) factors.push(runU.values(piece, a));
  for (let i = 0; i < runU.count; i++) {
    for (let j = 0, to = ((runU.from + i) * countV + runV.from) * 3; j < runV.count; j++, to += 3) {
      sumAlongU(factors, groups, i, j, orderV);
      if (size === 4) {
        out[to] = x + sums[0] / sums[3];
        out[to + 1] = y + sums[1] / sums[3];
        out[to + 2] = z + sums[2] / sums[3];
      } else {
        divide(orderU, orderV);
        for (let axis = 0; axis < 3; axis++) out[to + axis] = sums[size - 4 + axis];
      }
    }
  }
}

/** Fills `rows` with a homogeneous point for each sample, order along v and group, in that nesting. */
function sumAlongV(
  { points, weights }: TSplineSpec,
  { piecesU, terms }: Patch,
  run: Run,
  orderV: number,
): void {
  const stride = (orderV + 1) * piecesU.length * 4;
  if (rows.length < stride * run.count) rows = new Float64Array(stride * run.count);
  rows.fill(0, 0, stride * run.count);
  const origin = points[terms[1]];
  for (let term = 0; term < terms.length; term += 3) {
    const point = points[terms[term + 1]];
    const weight = weights ? weights[terms[term + 1]] : 1;
    const x = point[0] - origin[0];
    const y = point[1] - origin[1];
    const z = (point[2] ?? 0) - (origin[2] ?? 0);
    for (let b = 0; b <= orderV; b++) {
      const values = run.values(terms[term + 2], b);
      for (let j = 0, at = (b * piecesU.length + terms[term]) * 4; j < run.count; j++, at += stride) {
        const share = weight * values[j];
        rows[at] += share * x;
        rows[at + 1] += share * y;
        rows[at + 2] += share * z;
        rows[at + 3] += share;
      }
    }
  }
}

/** Fills `sums` with each homogeneous derivative at one sample, the order along v running fastest. */
function sumAlongU(
  factors: readonly (readonly number[])[],
  groups: number,
  i: number,
  j: number,
  orderV: number,
): void {
  for (let first = 0, to = 0; first < factors.length; first += groups) {
    for (let b = 0, at = j * (orderV + 1) * groups * 4; b <= orderV; b++, to += 4) {
      let x = 0;
      let y = 0;
      let z = 0;
      let weight = 0;
      for (let group = 0; group < groups; group++, at += 4) {
        const factor = factors[first + group][i];
        x += factor * rows[at];
        y += factor * rows[at + 1];
        z += factor * rows[at + 2];
        weight += factor * rows[at + 3];
      }
      sums[to] = x;
      sums[to + 1] = y;
      sums[to + 2] = z;
      sums[to + 3] = weight;
    }
  }
}

/** Turns the numerator's derivatives in `sums` into the quotient's, by Leibniz's rule. */
function divide(orderU: number, orderV: number): void {
  for (let a = 0, to = 0; a <= orderU; a++) {
    for (let b = 0; b <= orderV; b++, to += 4) {
      for (let k = 0; k <= a; k++) {
        for (let l = k === 0 ? 1 : 0; l <= b; l++) {
          const at = (k * (orderV + 1) + l) * 4;
          const factor = binomials(a)[k] * binomials(b)[l] * sums[at + 3];
          for (let axis = 0; axis < 3; axis++) sums[to + axis] -= factor * sums[to - at + axis];
        }
      }
      for (let axis = 0; axis < 3; axis++) sums[to + axis] /= sums[3];
    }
  }
}

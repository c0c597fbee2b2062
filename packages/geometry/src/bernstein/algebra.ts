import { binomials } from "./binomial.ts";

/** Bernstein coefficients on 0 to 1. */
export type Polynomial = readonly number[];

let scratch = new Float64Array(0);

/** Horner's rule in two variables: as stable as de Casteljau's algorithm, in linear time. */
export function valueAt(p: Polynomial, t: number): number {
  const factors = binomials(p.length - 1);
  const rest = 1 - t;
  let sum = p[0];
  for (let k = 1, power = t; k < p.length; k++, power *= t) sum = sum * rest + factors[k] * power * p[k];
  return sum;
}

export function slopeOf(p: Polynomial): Polynomial {
  const degree = p.length - 1;
  if (degree === 0) return [0];
  const slope = new Array<number>(degree);
  for (let k = 0; k < degree; k++) slope[k] = degree * (p[k + 1] - p[k]);
  return slope;
}

/** The sum of the products `p[i] q[i]`, which all have one degree. */
export function dotProduct(p: readonly Polynomial[], q: readonly Polynomial[]): Polynomial {
  const m = p[0].length - 1;
  const n = q[0].length - 1;
  if (scratch.length < 2 * (m + n + 2)) scratch = new Float64Array(4 * (m + n + 2));
  const scaled = scratch;
  const divisors = binomials(m + n);
  const left = binomials(m);
  const right = binomials(n);
  const sums = new Array<number>(m + n + 1);
  for (let term = 0; term < p.length; term++) {
    for (let i = 0; i <= m; i++) scaled[i] = left[i] * p[term][i];
    for (let j = 0; j <= n; j++) scaled[m + 1 + j] = right[j] * q[term][j];
    for (let k = 0; k <= m + n; k++) {
      let sum = 0;
      for (let i = Math.max(k - n, 0), last = Math.min(k, m); i <= last; i++)
        sum += scaled[i] * scaled[m + 1 + k - i];
      sums[k] = (term === 0 ? 0 : sums[k]) + sum / divisors[k];
    }
  }
  return sums;
}

/** `a d − b c`, where `a` and `b` have one degree, and so have `c` and `d`. */
export function determinant(a: Polynomial, b: Polynomial, c: Polynomial, d: Polynomial): Polynomial {
  return dotProduct([a, b], [d, c.map((value) => -value)]);
}

/** The parts before and after `t`, each put on 0 to 1. */
export function cutAt(p: Polynomial, t: number): [Polynomial, Polynomial] {
  const before = new Array<number>(p.length);
  const after = p.slice();
  for (let last = p.length - 1; last >= 0; last--) {
    before[p.length - 1 - last] = after[0];
    for (let k = 0; k < last; k++) after[k] = (1 - t) * after[k] + t * after[k + 1];
  }
  return [before, after];
}

export function largestCoefficient(polynomials: readonly Polynomial[]): number {
  let largest = 0;
  for (const p of polynomials) for (let k = 0; k < p.length; k++) largest = Math.max(largest, Math.abs(p[k]));
  return largest;
}

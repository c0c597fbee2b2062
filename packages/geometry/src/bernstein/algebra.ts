import { binomials } from "./binomial.ts";

/** Bernstein coefficients on 0 to 1. */
export type Polynomial = readonly number[];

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
  const slope: number[] = [];
  for (let k = 0; k < degree; k++) slope.push(degree * (p[k + 1] - p[k]));
  return slope;
}

/** The sum of the products `p[i] q[i]`, which all have one degree. */
export function dotProduct(p: readonly Polynomial[], q: readonly Polynomial[]): Polynomial {
  const m = p[0].length - 1;
  const n = q[0].length - 1;
  const [left, right, divisors] = [binomials(m), binomials(n), binomials(m + n)];
  const sum: number[] = [];
  for (let k = 0; k <= m + n; k++) sum.push(0);
  for (let term = 0; term < p.length; term++) {
    const other = q[term];
    for (let i = 0; i <= m; i++) {
      const factor = left[i] * p[term][i];
      for (let j = 0; j <= n; j++) sum[i + j] += factor * right[j] * other[j];
    }
  }
  for (let k = 0; k <= m + n; k++) sum[k] /= divisors[k];
  return sum;
}

/** `a d − b c`, where `a` and `b` have one degree, and so have `c` and `d`. */
export function determinant(a: Polynomial, b: Polynomial, c: Polynomial, d: Polynomial): Polynomial {
  return dotProduct([a, b], [d, c.map((value) => -value)]);
}

/** The parts before and after `t`, each put on 0 to 1. */
export function cutAt(p: Polynomial, t: number): [Polynomial, Polynomial] {
  const before: number[] = [];
  const after = p.slice();
  for (let last = p.length - 1; last >= 0; last--) {
    before.push(after[0]);
    for (let k = 0; k < last; k++) after[k] = (1 - t) * after[k] + t * after[k + 1];
  }
  return [before, after];
}

export function largestCoefficient(polynomials: readonly Polynomial[]): number {
  let largest = 0;
  for (const p of polynomials) for (let k = 0; k < p.length; k++) largest = Math.max(largest, Math.abs(p[k]));
  return largest;
}

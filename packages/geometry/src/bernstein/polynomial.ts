import { binomials } from "./binomial.ts";

/** Writes the Bernstein polynomials of a degree at `t`. Products alone, so the ends are exactly 0 and 1. */
export function bernsteinValues(degree: number, t: number, out: Float64Array): void {
  const factors = binomials(degree);
  for (let k = 0, power = 1; k <= degree; k++, power *= t) out[k] = factors[k] * power;
  for (let k = degree, power = 1; k >= 0; k--, power *= 1 - t) out[k] *= power;
}

/** The Bernstein coefficients, on 0 to 1, of the polynomial with these coefficients of 1, t, t², … */
export function bernsteinFromPowers(powers: readonly number[]): number[] {
  const degree = powers.length - 1;
  const divisors = binomials(degree);
  const coefficients = powers.map((power, k) => power / divisors[k]);
  for (let round = 1; round <= degree; round++) {
    for (let k = degree; k >= round; k--) coefficients[k] += coefficients[k - 1];
  }
  return coefficients;
}

/** A bound on the size of the second derivative of a polynomial Bézier net, by its own parameter. */
export function accelerationBound(net: Float64Array, degree: number, dimension: number): number {
  let largest = 0;
  for (let at = 0; at < (degree - 1) * dimension; at += dimension) {
    let squared = 0;
    for (let i = at; i < at + dimension; i++)
      squared += (net[i] - 2 * net[i + dimension] + net[i + 2 * dimension]) ** 2;
    largest = Math.max(largest, squared);
  }
  return degree * (degree - 1) * Math.sqrt(largest);
}

/**
 * Halves a Bézier net of `size` numbers, `stride` to a point, by de Casteljau's algorithm.
 * The first half goes to `left`, and the second replaces the net.
 */
export function halveNet(net: Float64Array, size: number, stride: number, left: Float64Array): void {
  for (let done = 0; done < size; done += stride) {
    for (let axis = 0; axis < stride; axis++) left[done + axis] = net[axis];
    for (let i = 0, end = size - done - stride; i < end; i++) net[i] = 0.5 * (net[i] + net[i + stride]);
  }
}

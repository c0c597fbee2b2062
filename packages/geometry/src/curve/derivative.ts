import type { Span } from "../basis/basis.ts";
import { binomials } from "../bernstein/binomial.ts";
import { LIMITS } from "../limits.ts";
import type { ControlNet } from "./control-net.ts";

const ROW = LIMITS.degree + 1;
const values = new Float64Array(ROW);
/** A row for each order: the derivatives of the active functions, times their weights. */
const rows = new Float64Array((LIMITS.derivativeOrder + 1) * ROW);
const denominators = new Float64Array(LIMITS.derivativeOrder + 1);
const quotients = new Float64Array(LIMITS.derivativeOrder + 1);

/** Writes the derivative, of order 1 or more, of the curve on a span whose active points start at `first`. */
export function differentiate(
  net: ControlNet,
  first: number,
  span: Span,
  t: number,
  order: number,
  out: Float64Array,
): void {
  const { dimension, width, coordinates, weights } = net;
  // The quotient rule needs every lower order too.
  const lowest = weights ? 0 : order;
  for (let k = lowest; k <= order; k++) {
    span.evaluate(t, k, values);
    denominators[k] = 0;
    for (let i = 0; i < width; i++) {
      rows[k * ROW + i] = weights ? values[i] * weights[first + i] : values[i];
      denominators[k] += rows[k * ROW + i];
    }
  }
  // Measuring from the point that counts most keeps the digits of a small curve far from the origin.
  const origin = first + heaviest(lowest, width);
  for (let axis = 0; axis < dimension; axis++) {
    const base = coordinates[origin * dimension + axis];
    for (let k = lowest; k <= order; k++) {
      let sum = 0;
      for (let i = 0; i < width; i++) {
        sum += rows[k * ROW + i] * (coordinates[(first + i) * dimension + axis] - base);
      }
      quotients[k] = weights ? quotientRule(sum, k) : sum;
    }
    out[axis] = quotients[order];
  }
}

function heaviest(row: number, width: number): number {
  let best = 0;
  for (let i = 1; i < width; i++) {
    if (Math.abs(rows[row * ROW + i]) > Math.abs(rows[row * ROW + best])) best = i;
  }
  return best;
}

/** Leibniz's rule for `numerator = denominator · quotient`, solved for the quotient's derivative. */
function quotientRule(numerator: number, order: number): number {
  const factors = binomials(order);
  let rest = numerator;
  for (let k = 1; k <= order; k++) rest -= factors[k] * denominators[k] * quotients[order - k];
  return rest / denominators[0];
}

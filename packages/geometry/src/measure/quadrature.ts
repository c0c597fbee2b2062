type Integrand = (t: number) => number;

/** An interval on which, and on any part of which, `gauss` is accurate; and the integral over it. */
export interface Panel {
  readonly from: number;
  readonly to: number;
  readonly value: number;
}

const ORDER = 24;
const NARROWEST = 2 ** -30;
const RULE = Array.from({ length: ORDER / 2 }, (_, i) => legendreNode(i));

interface Estimate extends Panel {
  /** Whether the samples alone show that the value is right to rounding. */
  readonly settled: boolean;
}

/**
 * Gauss–Legendre quadrature. Its error is about the square of the integrand's last two Legendre coefficients,
 * unless the integrand nears zero, where a square root can hide a faint singularity.
 */
export function gauss(f: Integrand, from: number, to: number): Estimate {
  const radius = (to - from) / 2;
  const middle = from + radius;
  let sum = 0;
  let evenTail = 0;
  let oddTail = 0;
  let least = Math.min(f(from), f(to));
  for (let i = 0; i < RULE.length; i++) {
    const { x, weight, even, odd } = RULE[i];
    const left = f(middle - radius * x);
    const right = f(middle + radius * x);
    sum += weight * (left + right);
    evenTail += even * (left + right);
    oddTail += odd * (right - left);
    least = Math.min(least, left, right);
  }
  const settled = least > sum / 50 && Math.abs(evenTail) + Math.abs(oddTail) < 2e-9 * sum;
  return { from, to, value: sum * radius, settled };
}

/** Halves each interval between `breaks` until it is settled, or halving changes it by no more than `tolerance`. */
export function panelsOf(f: Integrand, breaks: readonly number[], tolerance: number): Panel[] {
  const panels: Panel[] = [];
  const refine = (whole: Estimate, agreedBefore: boolean): void => {
    const { from, to } = whole;
    if (whole.settled) {
      panels.push(whole);
      return;
    }
    const left = gauss(f, from, (from + to) / 2);
    const right = gauss(f, left.to, to);
    const agreed = !(Math.abs(left.value + right.value - whole.value) > tolerance);
    // Beside a near cusp the error changes sign as panels shrink, so one agreement can be chance.
    if ((agreed && agreedBefore) || to - from <= NARROWEST) {
      panels.push(left, right);
    } else {
      refine(left, agreed);
      refine(right, agreed);
    }
  };
  for (let i = 1; i < breaks.length; i++) refine(gauss(f, breaks[i - 1], breaks[i]), false);
  return panels;
}

/** A positive root of the Legendre polynomial, by Newton's method; its weight; and its weights in the two tails. */
function legendreNode(index: number): { x: number; weight: number; even: number; odd: number } {
  let x = Math.cos((Math.PI * (index + 0.75)) / (ORDER + 0.5));
  let slope = 0;
  const values = [1];
  for (let step = 0; step < 8; step++) {
    values[1] = x;
    for (let n = 2; n <= ORDER; n++)
      values[n] = ((2 * n - 1) * x * values[n - 1] - (n - 1) * values[n - 2]) / n;
    slope = (ORDER * (values[ORDER - 1] - x * values[ORDER])) / ((1 - x) * (1 + x));
    x -= values[ORDER] / slope;
  }
  const weight = 2 / ((1 - x) * (1 + x) * slope * slope);
  const tail = (n: number): number => (n + 0.5) * weight * values[n];
  return { x, weight, even: tail(ORDER - 2), odd: tail(ORDER - 1) };
}

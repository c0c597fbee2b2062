type Integrand = (t: number) => number;

/** An interval on which, and on any part of which, `gauss` is accurate; and the integral over it. */
export interface Panel {
  readonly from: number;
  readonly to: number;
  readonly value: number;
}

const ORDER = 12;
const NARROWEST = 2 ** -30;
const RULE = Array.from({ length: ORDER / 2 }, (_, i) => legendreNode(i));

/** Gauss–Legendre quadrature. */
export function gauss(f: Integrand, from: number, to: number): number {
  const radius = (to - from) / 2;
  const middle = from + radius;
  let sum = 0;
  for (const { x, weight } of RULE) sum += weight * (f(middle - radius * x) + f(middle + radius * x));
  return sum * radius;
}

/** Halves each interval between `breaks` until that changes its integral by no more than `tolerance`. */
export function panelsOf(f: Integrand, breaks: readonly number[], tolerance: number): Panel[] {
  const panels: Panel[] = [];
  const refine = (from: number, to: number, whole: number): void => {
    const middle = (from + to) / 2;
    const left = gauss(f, from, middle);
    const right = gauss(f, middle, to);
    if (Math.abs(left + right - whole) > tolerance && to - from > NARROWEST) {
      refine(from, middle, left);
      refine(middle, to, right);
    } else {
      panels.push({ from, to: middle, value: left }, { from: middle, to, value: right });
    }
  };
  for (let i = 1; i < breaks.length; i++)
    refine(breaks[i - 1], breaks[i], gauss(f, breaks[i - 1], breaks[i]));
  return panels;
}

/** A positive root of the Legendre polynomial, by Newton's method, and its weight. */
function legendreNode(index: number): { x: number; weight: number } {
  let x = Math.cos((Math.PI * (index + 0.75)) / (ORDER + 0.5));
  let slope = 0;
  for (let step = 0; step < 8; step++) {
    let [lower, value] = [1, x];
    for (let n = 2; n <= ORDER; n++)
      [lower, value] = [value, ((2 * n - 1) * x * value - (n - 1) * lower) / n];
    slope = (ORDER * (lower - x * value)) / ((1 - x) * (1 + x));
    x -= value / slope;
  }
  return { x, weight: 2 / ((1 - x) * (1 + x) * slope * slope) };
}

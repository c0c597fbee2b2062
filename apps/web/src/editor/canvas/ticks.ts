/** More than any screen has room for. Rounding can ask for more, where a pixel is finer than a double. */
const MOST_MULTIPLES = 2000;

/** The multiples of `step` from `from` to `to`. */
export function multiples(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step);
  // Counted from the first, since far from the origin adding a step may change nothing.
  const count = Math.floor(to / step) - first + 1;
  return Array.from({ length: Math.min(count, MOST_MULTIPLES) }, (_, index) => (first + index) * step);
}

export interface TickSteps {
  readonly labelled: number;
  readonly fine: number;
  readonly decimals: number;
}

/** The least step of 1, 2 or 5 times a power of ten that is no less than `least`, and a step that divides it. */
export function tickSteps(least: number): TickSteps {
  const exponent = Math.floor(Math.log10(least));
  const digit = [1, 2, 5].find((candidate) => candidate * 10 ** exponent >= least) ?? 10;
  const labelled = digit * 10 ** exponent;
  const decimals = Math.max(0, -exponent - (digit === 10 ? 1 : 0));
  return { labelled, fine: labelled / (digit === 2 ? 4 : digit === 5 ? 5 : 10), decimals };
}

export function tickLabel(value: number, decimals: number): string {
  const rounded = Number(value.toFixed(decimals));
  const digits = Math.abs(rounded) < 1e15 ? String(Math.abs(rounded)) : Math.abs(rounded).toExponential(3);
  return rounded < 0 ? `−${digits}` : digits;
}

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads a typed decimal, with a point or a comma. Stricter than `Number`, which takes "" and "0x10". */
export function parseNumber(text: string): number | undefined {
  const plain = text.trim().replace(",", ".").replaceAll("−", "-");
  const value = DECIMAL.test(plain) ? Number(plain) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** What rounding leaves of a zero after a turn or two. */
const NOISE = 1e-11;

/** Three decimals at most, yet a small value keeps three digits, so only noise reads as zero. */
export function formatNumber(value: number): string {
  if (Math.abs(value) < NOISE) return "0";
  return String(Number(Math.abs(value) < 0.1 ? value.toPrecision(3) : value.toFixed(3)));
}

/** The sum without binary noise, so that stepping by 0.1 comes back to 0. */
export function stepNumber(value: number, change: number): number {
  const magnitude = Math.ceil(Math.log10(Math.max(Math.abs(value), Math.abs(change))));
  return Number((value + change).toFixed(Math.min(100, Math.max(0, 14 - magnitude))));
}

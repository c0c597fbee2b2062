import type { Cell } from "./basis.ts";

/** A cell's functions in powers of `x`, which runs from -1 to 1 over it: the quickest form to evaluate. */
export interface Powers {
  readonly terms: number;
  /** `terms` coefficients for the first function, the constant first; then for the next, and so on. */
  readonly coefficients: Float64Array;
}

/** A Chebyshev term below this changes no function by more than a few roundings. */
const NEGLIGIBLE_TERM = 1e-15;

const known = new WeakMap<Cell, Powers>();
/** For each degree, a row for each Chebyshev polynomial: its share in each Bernstein polynomial. */
const chebyshevShares: Float64Array[] = [Float64Array.of(1)];
/** A row for each Chebyshev polynomial: its coefficients of 1, x, x², … */
const chebyshevPowers: number[][] = [[1], [0, 1]];

/** Each Bernstein polynomial is `(1 - x) / 2` times one of a degree less plus `(1 + x) / 2` times another. */
function sharesOf(degree: number): Float64Array {
  for (let size = chebyshevShares.length; size <= degree; size++) {
    const lower = chebyshevShares[size - 1];
    const shares = new Float64Array((size + 1) ** 2);
    for (let at = 0; at < lower.length; at++) {
      const [term, k] = [Math.floor(at / size), at % size];
      for (const [column, sign] of [
        [k, -1],
        [k + 1, 1],
      ]) {
        shares[term * (size + 1) + column] += lower[at] / 2;
        shares[(term + 1) * (size + 1) + column] += (sign * lower[at]) / 4;
        shares[Math.abs(term - 1) * (size + 1) + column] += (sign * lower[at]) / 4;
      }
    }
    chebyshevShares.push(shares);
  }
  return chebyshevShares[degree];
}

function powersOfChebyshev(term: number): number[] {
  while (chebyshevPowers.length <= term) {
    const [before, last] = chebyshevPowers.slice(-2);
    chebyshevPowers.push([0, ...last].map((power, k) => 2 * power - (before[k] ?? 0)));
  }
  return chebyshevPowers[term];
}

/**
 * Goes by way of Chebyshev terms. That step is stable, where a direct change to powers would lose digits,
 * and it shows how many terms matter: about half as many as the cell has.
 */
function convert({ degree, coefficients: bernstein }: Cell): Powers {
  const size = degree + 1;
  const count = bernstein.length / size;
  const shares = sharesOf(degree);
  let powers: Powers | undefined;
  const amounts = new Array<number>(count);
  for (let term = degree; term >= 0; term--) {
    let largest = 0;
    for (let i = 0; i < count; i++) {
      let amount = 0;
      for (let k = 0; k < size; k++) amount += shares[term * size + k] * bernstein[i * size + k];
      amounts[i] = amount;
      largest = Math.max(largest, Math.abs(amount));
    }
    if (!powers && largest < NEGLIGIBLE_TERM) continue;
    powers ??= { terms: term + 1, coefficients: new Float64Array(count * (term + 1)) };
    const { terms, coefficients } = powers;
    const row = powersOfChebyshev(term);
    for (let i = 0; i < count; i++) {
      for (let k = term; k >= 0; k -= 2) coefficients[i * terms + k] += amounts[i] * row[k];
    }
  }
  // The functions sum to 1, so some constant term is never negligible.
  return powers as Powers;
}

export function powersOf(cell: Cell): Powers {
  let powers = known.get(cell);
  if (!powers) {
    powers = convert(cell);
    known.set(cell, powers);
  }
  return powers;
}

/**
 * The integral of a basis function, scaled to run from 0 to 1, as coefficients in the basis of one degree
 * more. The next degree's functions are differences of neighbouring ramps.
 */
export interface Ramp {
  readonly rise: readonly number[];
  /** `1 - rise`, summed from the other end, so that it keeps its digits where it is small. */
  readonly fall: readonly number[];
  /** The function's whole integral. */
  readonly mass: number;
}

/** Stand-ins for the ramps of functions that end before, or start after, the stretch in hand. */
export const RISEN: Ramp = { rise: [1], fall: [0], mass: 0 };
export const UNRISEN: Ramp = { rise: [0], fall: [1], mass: 0 };

/** Integrates the function with these coefficients; from `offset` on, `masses` are their terms' integrals. */
export function integrate(coefficients: readonly number[], masses: readonly number[], offset: number): Ramp {
  const size = coefficients.length;
  const rise = new Array<number>(size + 1);
  const fall = new Array<number>(size + 1);
  let fromLeft = 0;
  let fromRight = 0;
  for (let k = 0, back = size - 1; k < size; k++, back--) {
    fromLeft += coefficients[k] * masses[offset + k];
    fromRight += coefficients[back] * masses[offset + back];
    rise[k + 1] = fromLeft;
    fall[back] = fromRight;
  }
  if (fromLeft > 0) {
    for (let k = 1; k < size; k++) {
      rise[k] /= fromLeft;
      fall[k] /= fromRight;
    }
  }
  // On repeated knots a function is zero throughout, and these ends alone make its ramp a step.
  rise[0] = fall[size] = 0;
  rise[size] = fall[0] = 1;
  return { rise, fall, mass: fromLeft };
}

/** `left[i] - right[j]`. Of the two equal differences, the one between smaller numbers loses fewer digits. */
export function rampDifference(left: Ramp, i: number, right: Ramp, j: number): number {
  const difference =
    left.rise[i] <= right.fall[j] ? left.rise[i] - right.rise[j] : right.fall[j] - left.fall[i];
  return Math.max(difference, 0);
}

/**
 * The coefficients of `left - right` on `pieces` pieces, from `first` on. The ramps came from functions with
 * `size` coefficients a piece, and the right one starts `lag` pieces after the left.
 */
export function subtractRamps(
  left: Ramp,
  right: Ramp,
  { first, pieces, size, lag }: { first: number; pieces: number; size: number; lag: number },
): number[] {
  const coefficients = new Array<number>(pieces * (size + 1));
  const leftEnd = left.rise.length - 1;
  const rightEnd = right.rise.length - 1;
  for (let piece = first, at = 0; piece < first + pieces; piece++) {
    for (let k = 0; k <= size; k++) {
      const i = Math.min(piece * size + k, leftEnd);
      const j = Math.min(Math.max((piece - lag) * size + k, 0), rightEnd);
      coefficients[at++] = rampDifference(left, i, right, j);
    }
  }
  return coefficients;
}

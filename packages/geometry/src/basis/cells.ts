import type { Cell } from "./basis.ts";

/** A term of a series that is smaller than this is lost in rounding. */
export const NEGLIGIBLE = 1e-18;

/** Rounds a cell's end down to a value whose mirror image, `1 - t`, is exact. */
export function mirrorable(t: number): number {
  return Math.floor(t * 2 ** 30) / 2 ** 30;
}

/** The cell of `count` combinations of a cell's functions; `matrix` holds a row of factors for each. */
export function mixCell(cell: Cell, matrix: readonly number[], count: number): Cell {
  const size = cell.degree + 1;
  const columns = matrix.length / count;
  const coefficients = new Float64Array(count * size);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < columns; j++) {
      const factor = matrix[i * columns + j];
      if (factor === 0) continue;
      for (let k = 0; k < size; k++) coefficients[i * size + k] += factor * cell.coefficients[j * size + k];
    }
  }
  return { start: cell.start, end: cell.end, degree: cell.degree, coefficients };
}

/** Writes the product of a matrix, stored by rows, and the first `columns` entries of a vector. */
export function mixValues(
  matrix: readonly number[],
  columns: number,
  values: Float64Array,
  out: Float64Array,
): void {
  for (let i = 0, at = 0; at < matrix.length; i++) {
    let sum = 0;
    for (let j = 0; j < columns; j++) sum += matrix[at++] * values[j];
    out[i] = sum;
  }
}

import { elevateMatrix, GeometryError, neutralMatrix, validateMatrix } from "@tautline/geometry";

export type Matrix = number[][];

export const degreeOf = (matrix: Matrix): number => matrix.length - 1;
export const orderOf = (matrix: Matrix): number => (matrix[0] as number[]).length - 1;
export const entryOf = (matrix: Matrix, row: number, column: number): number => matrix[row]?.[column] ?? 0;

export function neutralLike(matrix: Matrix): Matrix {
  return neutralMatrix(degreeOf(matrix), orderOf(matrix));
}

export function sameMatrix(a: Matrix, b: Matrix): boolean {
  const near = (row: number[], i: number): boolean =>
    row.every((entry, j) => Math.abs(entry - entryOf(b, i, j)) < 1e-9);
  return a.length === b.length && a.every(near);
}

/** What `make` returns, unless that breaks a rule of shape matrices. */
export function ifValid(make: () => Matrix): Matrix | undefined {
  try {
    return validateMatrix(make());
  } catch (error) {
    if (error instanceof GeometryError) return undefined;
    throw error;
  }
}

/** Undoes an elevation from both ends inwards. If there was none, the rows are brought back within the rules. */
function lowerMatrix(matrix: Matrix): Matrix {
  const degree = degreeOf(matrix);
  const upper = matrix.slice(0, 1);
  for (let i = 1; 2 * i < degree; i++) {
    const row = (matrix[i] as number[]).map((entry, j) =>
      Math.max(0, degree * entry - i * entryOf(upper, i - 1, j)),
    );
    const whole = 2 * i === degree - 1 ? row.map((entry, j) => entry + (row.at(-1 - j) as number)) : row;
    const sum = whole.reduce((total, entry) => total + entry);
    upper.push(whole.map((entry) => entry / sum));
  }
  const lower = upper.slice(0, degree - upper.length).map((row) => row.toReversed());
  const lowered = [...upper, ...lower.reverse()];
  const neutral = neutralLike(lowered);
  for (const part of [0, 0.01, 0.1, 0.5]) {
    const valid = ifValid(() =>
      lowered.map((row, i) => row.map((entry, j) => entry + part * (entryOf(neutral, i, j) - entry))),
    );
    if (valid) return valid;
  }
  return neutral;
}

/** A higher degree keeps the shape. A lower one keeps it if it can. */
export function withDegree(matrix: Matrix, degree: number): Matrix {
  let changed = matrix;
  while (degreeOf(changed) < degree) changed = elevateMatrix(changed);
  while (degreeOf(changed) > degree) changed = lowerMatrix(changed);
  return changed;
}

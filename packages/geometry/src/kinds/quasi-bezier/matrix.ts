import { binomials } from "../../bernstein/binomial.ts";
import { describeValue, GeometryError } from "../../error.ts";
import { LIMITS } from "../../limits.ts";
import { readInteger, readNumbers } from "../../spec/fields.ts";

/** How far rounding may take a row sum from 1, or an entry from the value that a rule gives it. */
const ROUNDING = 1e-12;

/** A smaller pivot cannot be told from rounding. */
const LEAST_PIVOT = 1e-11;

/** The shape matrix of `degree + 1` rows that gives the plain Bézier curve on `order + 1` points. */
export function neutralMatrix(degree: number, order: number): number[][] {
  readInteger("order", order, 1, LIMITS.degree);
  readInteger("degree", degree, order, LIMITS.degree);
  const added = binomials(degree - order);
  return Array.from(binomials(degree), (divisor, i) =>
    Array.from(binomials(order), (factor, j) => ((added[i - j] ?? 0) * factor) / divisor),
  );
}

/** A copy of a valid shape matrix. Otherwise it throws an error whose `field` is the entry, and names the rule. */
export function validateMatrix(matrix: number[][]): number[][] {
  const columns = matrix?.[0]?.length;
  if (!(columns >= 2)) {
    throw new GeometryError("matrix", `must have rows of 2 or more numbers, got ${describeValue(matrix)}`);
  }
  return readMatrix(matrix, columns);
}

/** Checks a shape matrix for `count` points against every rule, and copies it. */
export function readMatrix(value: unknown, count: number): number[][] {
  if (!Array.isArray(value) || value.length < count || value.length > LIMITS.degree + 1) {
    const rows = `${count} rows (as many as points) to ${LIMITS.degree + 1} (degree ${LIMITS.degree})`;
    throw new GeometryError("matrix", `must be an array of ${rows}, got ${describeValue(value)}`);
  }
  const matrix = Array.from(value, (row, i) =>
    readNumbers(`matrix[${i}]`, row, count, "a column for each point"),
  );
  matrix.forEach(checkRow);
  checkEnds(matrix);
  checkSymmetry(matrix);
  if (!hasFullRank(matrix)) {
    throw new GeometryError("matrix", `must have rank ${count}, but its columns are linearly dependent`);
  }
  return matrix;
}

function checkRow(row: number[], i: number): void {
  const j = row.findIndex((entry) => entry < 0);
  if (j >= 0) throw new GeometryError(`matrix[${i}][${j}]`, `must not be negative, got ${row[j]}`);
  const sum = row.reduce((total, entry) => total + entry);
  if (Math.abs(sum - 1) > ROUNDING) {
    throw new GeometryError(`matrix[${i}]`, `must sum to 1, as every row must, got ${sum}`);
  }
}

function checkEnds(matrix: number[][]): void {
  const rules = [
    "row 0 is (1, 0, …), so that the curve ends on its end points",
    "row 1 is (m, 1 - m, 0, …), so that the curve is tangent to its end edges",
  ];
  rules.forEach((rule, i) => {
    const j = matrix[i].findIndex((entry, column) => column > i && entry > ROUNDING);
    if (j >= 0) throw new GeometryError(`matrix[${i}][${j}]`, `must be 0, got ${matrix[i][j]}: ${rule}`);
  });
  if (matrix[1][0] >= 1) {
    throw new GeometryError("matrix[1][0]", `must be less than 1, got ${matrix[1][0]}: ${rules[1]}`);
  }
}

function checkSymmetry(matrix: number[][]): void {
  matrix.forEach((row, i) => {
    const mirrorRow = matrix.length - 1 - i;
    row.forEach((entry, j) => {
      const mirrorColumn = row.length - 1 - j;
      const mirror = matrix[mirrorRow][mirrorColumn];
      if (Math.abs(entry - mirror) <= ROUNDING) return;
      throw new GeometryError(
        `matrix[${i}][${j}]`,
        `must equal matrix[${mirrorRow}][${mirrorColumn}] for symmetry, got ${entry} and ${mirror}`,
      );
    });
  });
}

/** Gaussian elimination. Pivoting on the largest entry left, of any column, is what reveals the rank. */
export function hasFullRank(matrix: readonly number[][]): boolean {
  const rows = matrix.map((row) => [...row]);
  const columns = matrix[0].length;
  for (let step = 0; step < columns; step++) {
    let [pivotRow, pivotColumn, largest] = [0, 0, 0];
    for (let i = 0; i < rows.length; i++) {
      for (let j = 0; j < columns; j++) {
        if (Math.abs(rows[i][j]) > largest) [pivotRow, pivotColumn, largest] = [i, j, Math.abs(rows[i][j])];
      }
    }
    if (largest < LEAST_PIVOT) return false;
    const [pivot] = rows.splice(pivotRow, 1);
    for (const row of rows) {
      const factor = row[pivotColumn] / pivot[pivotColumn];
      for (let j = 0; j < columns; j++) row[j] -= factor * pivot[j];
    }
  }
  return true;
}

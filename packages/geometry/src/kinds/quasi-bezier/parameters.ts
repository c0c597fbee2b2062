import { GeometryError } from "../../error.ts";
import { readInteger, readNumber } from "../../spec/fields.ts";
import { hasFullRank, validateMatrix } from "./matrix.ts";

/** A free entry of a shape matrix. Its range keeps the other parameters as they are. */
export interface MatrixParameter {
  row: number;
  column: number;
  value: number;
  min: number;
  max: number;
}

/** The `m` of row 1 must stay below 1, so a range with both ends usable stops just short of it. */
const GREATEST_M = 0.999;

/** The entries that the rules leave free, row by row. Their places depend only on the matrix's size. */
export function matrixParameters(matrix: number[][]): MatrixParameter[] {
  return parametersOf(validateMatrix(matrix));
}

/**
 * A valid copy of the matrix with one parameter, and its mirror image, changed. The value is clamped to the
 * parameter's range, and stops just short of a value at which the matrix would lose rank.
 */
export function setMatrixParameter(matrix: number[][], index: number, value: number): number[][] {
  const valid = validateMatrix(matrix);
  const parameters = parametersOf(valid);
  if (parameters.length === 0) throw new GeometryError("matrix", "has no free parameter at this size");
  const parameter = parameters[readInteger("index", index, 0, parameters.length - 1)];
  const target = Math.min(Math.max(readNumber("value", value), parameter.min), parameter.max);
  for (const retreat of [0, 1e-6, 1e-4, 1e-2, 0.5]) {
    const changed = withEntry(valid, parameter, target + (parameter.value - target) * retreat);
    if (hasFullRank(changed)) return changed;
  }
  return valid;
}

function parametersOf(matrix: number[][]): MatrixParameter[] {
  const degree = matrix.length - 1;
  const parameters: MatrixParameter[] = [];
  if (degree > 2) {
    const value = matrix[1][0];
    parameters.push({ row: 1, column: 0, value, min: 0, max: Math.max(value, GREATEST_M) });
  }
  for (let row = 2; 2 * row <= degree; row++) {
    const balance = balancingColumn(matrix, row);
    const spare = matrix[row][balance] * copies(matrix, row, balance);
    const columns = 2 * row === degree ? balance : matrix[row].length;
    for (let column = 0; column < columns; column++) {
      if (column === balance) continue;
      const value = matrix[row][column];
      parameters.push({ row, column, value, min: 0, max: value + spare / copies(matrix, row, column) });
    }
  }
  return parameters;
}

/** The entry that makes a row sum to 1: the one nearest the diagonal, where a neutral row has most to give. */
function balancingColumn(matrix: number[][], row: number): number {
  if (row === 1) return 1;
  const degree = matrix.length - 1;
  const order = matrix[0].length - 1;
  return 2 * row === degree ? Math.floor(order / 2) : Math.round((row * order) / degree);
}

/** How often an entry stands in its row: the middle row is its own mirror image. */
function copies(matrix: number[][], row: number, column: number): number {
  return 2 * row === matrix.length - 1 && 2 * column !== matrix[0].length - 1 ? 2 : 1;
}

function withEntry(matrix: number[][], { row, column }: MatrixParameter, value: number): number[][] {
  const changed = matrix.map((entries) => [...entries]);
  const setMirrored = (j: number, entry: number): void => {
    changed[row][j] = entry;
    changed[matrix.length - 1 - row][matrix[0].length - 1 - j] = entry;
  };
  const balance = balancingColumn(matrix, row);
  setMirrored(column, value);
  // Taking the rest from 1, and not from the old entry, keeps rounding from building up over a long drag.
  setMirrored(balance, 0);
  const rest = 1 - changed[row].reduce((total, entry) => total + entry);
  setMirrored(balance, Math.max(0, rest) / copies(matrix, row, balance));
  return changed;
}

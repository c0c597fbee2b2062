import type { Cell, Span } from "../../basis/basis.ts";
import { mixCell, mixValues } from "../../basis/cells.ts";
import { LIMITS } from "../../limits.ts";
import { bezierSpan } from "../ah-spline/span.ts";

const bernstein = new Float64Array(LIMITS.degree + 1);

/** Each function is the polynomial whose Bernstein coefficients are a column of the shape matrix. */
export function matrixSpan(matrix: readonly number[][]): Span {
  const plain = bezierSpan(matrix.length - 1, 0);
  const columns = matrix[0].flatMap((_, j) => matrix.map((row) => row[j]));
  return {
    evaluate(t: number, order: number, out: Float64Array): void {
      plain.evaluate(t, order, bernstein);
      mixValues(columns, matrix.length, bernstein, out);
    },
    cells: (): Cell[] => plain.cells().map((cell) => mixCell(cell, columns, matrix[0].length)),
  };
}

import type { BasisSpec, CurveSpec } from "../spec/types.ts";

/**
 * What exact operations act on: a basis, and a row of numbers for each of its functions. Rows have any
 * width, so one can hold a whole line of a surface's points. Weights are in the rows, never in the spec.
 */
export interface Net<Spec extends CurveSpec = CurveSpec> {
  readonly spec: BasisSpec<Spec>;
  readonly rows: readonly Row[];
  /** Whether the rows are homogeneous: `w·x, w·y, …, w`. */
  readonly rational: boolean;
}

export type Row = readonly number[];

/** The weighted mean of some rows. It stays within their range, so equal rows give exactly that row. */
export function mixRows(rows: readonly Row[], shares: readonly number[]): Row {
  const total = shares.reduce((sum, share) => sum + share);
  return rows[0].map((first, axis) => {
    let [sum, low, high] = [0, first, first];
    for (let i = 0; i < rows.length; i++) {
      const value = rows[i][axis];
      sum += (shares[i] / total) * value;
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    return Math.min(Math.max(sum, low), high);
  });
}

/** One more row than before: row `i` is `1 - ratios[i]` of row `i - 1` and `ratios[i]` of row `i`. */
export function cutRows(rows: readonly Row[], ratios: readonly number[], rests: readonly number[]): Row[] {
  const inner = rows.slice(1).map((row, i) => mixRows([rows[i], row], [rests[i + 1], ratios[i + 1]]));
  return [rows[0], ...inner, rows[rows.length - 1]];
}

export function scaleRow(row: Row, factor: number): Row {
  return row.map((value) => value * factor);
}

/** `(to - from) / run`. */
export function slopeRow(from: Row, to: Row, run: number): Row {
  return to.map((value, axis) => (value - from[axis]) / run);
}

export function weightOf(row: Row): number {
  return row[row.length - 1];
}

export function homogeneousRows({ rows, rational }: Net): readonly Row[] {
  return rational ? rows : rows.map((row) => [...row, 1]);
}

/** The coordinates of a homogeneous row. */
export function project(row: Row): number[] {
  return row.slice(0, -1).map((value) => value / weightOf(row));
}

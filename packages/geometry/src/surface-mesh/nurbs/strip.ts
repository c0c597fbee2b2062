import type { Basis } from "../../basis/basis.ts";
import type { Row } from "../../kinds/net.ts";
import type { AhSplineSpec, BasisSpec } from "../../spec/types.ts";

/**
 * A tensor surface seen as one curve along a direction. Each row holds a whole line of control points as
 * `w·x, w·y, w·z, w`, so whatever is linear in the rows converts all the lines alike.
 */
export interface Strip<Spec extends BasisSpec = BasisSpec> {
  readonly spec: Spec;
  readonly rows: readonly Row[];
}

export type SplineStrip = Strip<BasisSpec<AhSplineSpec>>;

export function transpose(rows: readonly Row[]): Row[] {
  return Array.from({ length: rows[0].length / 4 }, (_, j) =>
    rows.flatMap((row) => row.slice(4 * j, 4 * j + 4)),
  );
}

/** The sum of the rows from `first` on, round the end if need be, each times its factor. */
export function combine(rows: readonly Row[], factors: ArrayLike<number>, first = 0): number[] {
  const sum = rows[0].map(() => 0);
  for (let i = 0; i < factors.length; i++) {
    const row = rows[(first + i) % rows.length];
    for (let k = 0; k < row.length; k++) sum[k] += factors[i] * row[k];
  }
  return sum;
}

/** The active functions at a parameter, taken from within one span. */
export function valuesAt(basis: Basis, span: number, at: number): Float64Array {
  const values = new Float64Array(basis.width);
  const [start, end] = [basis.breaks[span], basis.breaks[span + 1]];
  basis.span(span).evaluate(Math.min(Math.max((at - start) / (end - start), 0), 1), 0, values);
  return values;
}

export function rowAt(basis: Basis, rows: readonly Row[], span: number, at: number): number[] {
  return combine(rows, valuesAt(basis, span, at), basis.firstActive(span));
}

export function hasPositiveWeights(rows: readonly Row[]): boolean {
  return rows.every((row) => row.every((value, k) => k % 4 !== 3 || value > 0));
}

/**
 * A bound on how far an iso-line moves when its row changes. A change of weight draws the line toward that
 * control point, which is at most `size` away.
 */
export function shiftBetween(row: Row, changed: Row, size: number): number {
  let shift = 0;
  for (let k = 0; k < row.length; k += 4) {
    const growth = changed[k + 3] / row[k + 3];
    if (!(growth > 0)) return Infinity;
    let squared = 0;
    for (let axis = 0; axis < 3; axis++) {
      squared += (changed[k + axis] / changed[k + 3] - row[k + axis] / row[k + 3]) ** 2;
    }
    shift = Math.max(shift, Math.sqrt(squared) + (size * Math.abs(growth - 1)) / Math.min(growth, 1));
  }
  return shift;
}

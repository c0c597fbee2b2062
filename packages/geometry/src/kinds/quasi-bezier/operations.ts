import type { AhBezierSpec, QuasiBezierSpec } from "../../spec/types.ts";
import { bezierParts, elevateBezier } from "../ah-bezier/operations.ts";
import { mixRows, type Net } from "../net.ts";
import { neutralMatrix } from "./matrix.ts";

type Quasi = Net<QuasiBezierSpec>;

/** The plain Bézier curve on the matrix times the points. */
export function quasiToBezier(net: Quasi): Net<AhBezierSpec> {
  const rows = net.spec.matrix.map((shares) => mixRows(net.rows, shares));
  return { ...net, spec: { kind: "ah-bezier" }, rows };
}

/** The points stay, and the matrix gains a row. */
export function elevateQuasi(net: Quasi): Quasi {
  const { rows } = elevateBezier({ spec: { kind: "ah-bezier" }, rows: net.spec.matrix, rational: false });
  return { ...net, spec: { ...net.spec, matrix: rows.map((row) => [...row]) } };
}

/** A part lacks the symmetry that ties the curve to few points, so it takes a point for each row. */
export function quasiParts(net: Quasi, cuts: readonly number[]): Quasi[] {
  const degree = net.spec.matrix.length - 1;
  const spec = { ...net.spec, matrix: neutralMatrix(degree, degree) };
  return bezierParts(quasiToBezier(net), cuts).map((part) => ({ ...part, spec }));
}

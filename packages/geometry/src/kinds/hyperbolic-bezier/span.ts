import type { Cell, Span } from "../../basis/basis.ts";
import { BoundedCache } from "../../basis/bounded-cache.ts";
import { mirrorable, NEGLIGIBLE } from "../../basis/cells.ts";
import { bernsteinFromPowers } from "../../bernstein/polynomial.ts";
import { LIMITS } from "../../limits.ts";
import { LEAST_ALPHA } from "../ah-spline/hat.ts";
import { bezierSpan } from "../ah-spline/span.ts";
import { basisSeries, leadingSlope } from "./series.ts";

const TERMS = 24;

const series = new Float64Array((LIMITS.degree + 1) * (LIMITS.derivativeOrder + 1));
const cellLists = new BoundedCache<Cell[]>(1e6, (cells) =>
  cells.reduce((size, cell) => size + cell.coefficients.length, 0),
);

export function hyperbolicSpan(degree: number, alpha: number): Span {
  if (alpha < LEAST_ALPHA) return bezierSpan(degree, 0);
  return {
    evaluate(t: number, order: number, out: Float64Array): void {
      basisSeries(degree, alpha, t, order + 1, series);
      let factorial = 1;
      for (let k = 2; k <= order; k++) factorial *= k;
      for (let i = 0; i <= degree; i++) out[i] = series[i * (order + 1) + order] * factorial;
    },
    cells: (): Cell[] => cellLists.get(`${degree} ${alpha}`, () => buildCells(degree, alpha)),
  };
}

/** Marches to the middle, one Taylor series to a cell. The second half is the first one's mirror image. */
function buildCells(degree: number, alpha: number): Cell[] {
  const half: Cell[] = [];
  for (let start = 0; start < 0.5; start = half[half.length - 1].end)
    half.push(cellFrom(degree, alpha, start));
  const mirrored = half.map((cell) => ({
    start: 1 - cell.end,
    end: 1 - cell.start,
    degree: cell.degree,
    coefficients: cell.coefficients.toReversed(),
  }));
  return [...half, ...mirrored.reverse()];
}

function cellFrom(degree: number, alpha: number, start: number): Cell {
  basisSeries(degree, alpha, start, TERMS, series);
  const largestTerm = (k: number): number => {
    let largest = 0;
    for (let i = 0; i <= degree; i++) largest = Math.max(largest, Math.abs(series[i * TERMS + k]));
    return largest;
  };
  const truncationLimit = (k: number): number => (NEGLIGIBLE / largestTerm(k)) ** (1 / k);
  // On a longer cell the terms would grow large and cancel, even where the series ends early.
  const cancellationLimit = 1.5 / (degree * leadingSlope(alpha, start));
  const longest = Math.min(cancellationLimit, truncationLimit(TERMS - 1), truncationLimit(TERMS - 2));
  const end = Math.min(mirrorable(start + longest), 0.5);
  const width = end - start;
  let terms = TERMS;
  while (terms > 2 && largestTerm(terms - 1) * width ** (terms - 1) < NEGLIGIBLE) terms--;
  const scales = Array.from({ length: terms }, (_, k) => width ** k);
  const coefficients = new Float64Array((degree + 1) * terms);
  for (let i = 0; i <= degree; i++) {
    coefficients.set(bernsteinFromPowers(scales.map((scale, k) => series[i * TERMS + k] * scale)), i * terms);
  }
  return { start, end, degree: terms - 1, coefficients };
}

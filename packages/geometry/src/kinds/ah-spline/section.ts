import { type Cell, intervalAt } from "../../basis/basis.ts";
import { BoundedCache } from "../../basis/bounded-cache.ts";
import { mirrorable, NEGLIGIBLE } from "../../basis/cells.ts";
import { bernsteinFromPowers, bernsteinValues } from "../../bernstein/polynomial.ts";
import { LIMITS } from "../../limits.ts";
import { risingHat } from "./hat.ts";
import { integrate, RISEN, subtractRamps } from "./ramp.ts";

/**
 * The AH Bézier basis of one degree and alpha on 0 to 1. Its closed forms cancel for a small alpha and
 * overflow for a large one, so it is built from the definition, by integrating polynomial cells.
 */
export interface Section {
  readonly breaks: readonly number[];
  readonly cells: readonly Cell[];
}

interface Raised {
  readonly breaks: number[];
  readonly functions: number[][];
  readonly masses: number[][];
}

const MAX_TERMS = 30;

const sections = new BoundedCache<Section>(1e6, sectionSize);
const raised = new BoundedCache<Raised>(
  1e6,
  ({ functions }) => functions.length * (functions[0].length + 32),
);
const bernstein = new Float64Array(MAX_TERMS + LIMITS.degree);

export function sectionOf(alpha: number, degree: number): Section {
  return sections.get(`${degree} ${alpha}`, () => {
    const { breaks, functions } = raisedOf(alpha, degree);
    const size = functions[0].length / (breaks.length - 1);
    const cells = breaks.slice(1).map((end, index): Cell => {
      const coefficients = new Float64Array(functions.length * size);
      for (let i = 0; i <= degree; i++) {
        for (let k = 0; k < size; k++) coefficients[i * size + k] = functions[i][index * size + k];
      }
      return { start: breaks[index], end, degree: size - 1, coefficients };
    });
    return { breaks, cells };
  });
}

/** The integrals of the functions of every degree below `degree`: entry `[q - 1][i]` is for degree `q`. */
export function sectionMasses(alpha: number, degree: number): readonly number[][] {
  return raisedOf(alpha, degree).masses;
}

function raisedOf(alpha: number, degree: number): Raised {
  return raised.get(`${degree} ${alpha}`, () => raise(alpha, degree));
}

/** How many numbers a section holds. */
export function sectionSize({ cells }: Section): number {
  return cells.length * cells[0].coefficients.length;
}

export function evaluateSection({ breaks, cells }: Section, t: number, out: Float64Array): void {
  const { start, end, degree, coefficients } = cells[intervalAt(breaks, t)];
  bernsteinValues(degree, (t - start) / (end - start), bernstein);
  for (let i = 0, at = 0; at < coefficients.length; i++) {
    let sum = 0;
    for (let k = 0; k <= degree; k++) sum += coefficients[at++] * bernstein[k];
    out[i] = sum;
  }
}

/** Raises the functions of degree 1 to `degree`. Each is a list of Bernstein coefficients, cell by cell. */
function raise(alpha: number, degree: number): Raised {
  // Past `reach / alpha` from its end an exponential is dropped. Each integration magnifies what is dropped.
  const reach = 50 + 2 * degree;
  const breaks = cellBreaks(alpha, reach);
  const widths = breaks.slice(1).map((end, index) => end - breaks[index]);
  const terms = termsNeeded(Math.abs(alpha) * Math.max(...widths));
  const rising = hatCoefficients(alpha, breaks, terms, reach);
  const masses: number[][] = [];
  // The basis is symmetric, so only its first half is carried.
  let half = [rising.toReversed()];
  for (let level = 1, size = terms; level < degree; level++, size++) {
    const termMasses: number[] = [];
    for (const width of widths) for (let k = 0; k < size; k++) termMasses.push(width / size);
    if (level % 2 === 1) half.push(half[half.length - 1].toReversed());
    const ramps = half.map((coefficients) => integrate(coefficients, termMasses, 0));
    masses.push(Array.from({ length: level + 1 }, (_, i) => ramps[Math.min(i, level - i)].mass));
    const layout = { first: 0, pieces: widths.length, size, lag: 0 };
    half = ramps.map((right, i) => subtractRamps(i === 0 ? RISEN : ramps[i - 1], right, layout));
    if (level === 1 && alpha < -2) half[1] = middleArch(-alpha, size + 1);
  }
  const functions = Array.from({ length: degree + 1 }, (_, i) => half[i] ?? half[degree - i].toReversed());
  return { breaks, functions, masses };
}

/** Cells are `2 / alpha` long at the ends, and grow toward the middle as the exponential terms die away. */
function cellBreaks(alpha: number, reach: number): number[] {
  if (alpha <= 2) return [0, 1];
  const half = [0];
  for (let x = 2; x < alpha / 2; x += 2 + x / 8) {
    half.push(mirrorable(x / alpha));
    if (x > reach) return [...half, ...half.map((t) => 1 - t).reverse()];
  }
  return [...half, 0.5, ...half.map((t) => 1 - t).reverse()];
}

/** How many Taylor terms give sinh or sin on a cell of this length in their own argument. */
function termsNeeded(length: number): number {
  let terms = 2;
  for (let next = length / 2; next > NEGLIGIBLE && terms < MAX_TERMS; next *= length / terms) terms++;
  return terms;
}

function hatCoefficients(alpha: number, breaks: readonly number[], terms: number, reach: number): number[] {
  const coefficients: number[] = [];
  for (let cell = 1; cell < breaks.length; cell++) {
    const start = breaks[cell - 1];
    const width = breaks[cell] - start;
    const beyondReach = alpha * (1 - breaks[cell]) > reach;
    const powers = beyondReach
      ? taylorSeries(0, 0, 0, terms)
      : taylorSeries(
          risingHat(alpha, start, 0),
          risingHat(alpha, start, 1) * width,
          alpha * Math.abs(alpha) * width * width,
          terms,
        );
    coefficients.push(...bernsteinFromPowers(powers));
  }
  coefficients[coefficients.length - 1] = 1;
  return coefficients;
}

/** The series at 0 of the function with this value and slope whose second derivative is `ratio` times itself. */
function taylorSeries(value: number, slope: number, ratio: number, terms: number): number[] {
  const powers = [value, slope];
  for (let k = 2; k < terms; k++) powers.push((powers[k - 2] * ratio) / (k * (k - 1)));
  return powers;
}

/**
 * The middle function of degree 2 for the alpha `-angle`: `c (cos(angle (t - ½)) - c) / sin²(angle / 2)` with
 * `c = cos(angle / 2)`. It vanishes as the angle nears π, where a difference of ramps would be all noise.
 */
function middleArch(angle: number, terms: number): number[] {
  const cotangent = 1 / Math.tan(angle / 2);
  const powers = taylorSeries(cotangent * cotangent, cotangent * angle, -angle * angle, terms);
  powers[0] = 0;
  const coefficients = bernsteinFromPowers(powers);
  coefficients[terms - 1] = 0;
  return coefficients;
}

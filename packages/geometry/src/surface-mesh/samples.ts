import { GeometryError } from "../error.ts";
import { LIMITS } from "../limits.ts";
import { readNumber } from "../spec/fields.ts";
import type { Direction, Point3, Surface, SurfaceSpec } from "../surface/types.ts";

export const DIRECTIONS: readonly Direction[] = ["u", "v"];

/** Rising parameters along each direction. */
export type Lines = Record<Direction, number[]>;

const FEWEST_STEPS = 8;
const SHARPEST = 1e9;

export function otherThan(direction: Direction): Direction {
  return direction === "u" ? "v" : "u";
}

export function pointAt(grid: ArrayLike<number>, index: number): Point3 {
  return [grid[3 * index], grid[3 * index + 1], grid[3 * index + 2]];
}

/** Parameters between which no feature can hide: the breaks, and as many steps to a patch as its degree. */
export function seedsOf(surface: Surface): Lines {
  const along = (direction: Direction): number[] => {
    const patches = surface.breaks[direction].length - 1;
    const steps = Math.max(degreeOf(surface.spec, direction), Math.ceil(FEWEST_STEPS / patches));
    return gradedSteps(surface, direction, steps);
  };
  return { u: along("u"), v: along("v") };
}

/** Even steps, and ever shorter ones toward each break, where high tension or weights put all the bend. */
export function gradedSteps(surface: Surface, direction: Direction, steps: number): number[] {
  const breaks = surface.breaks[direction];
  const [alpha, ratio] = [greatestAlpha(surface.spec, direction), weightRatio(surface.spec, direction)];
  const all = [breaks[0]];
  for (const [i, end] of breaks.slice(1).entries()) {
    const length = end - breaks[i];
    const sharpness = Math.min(Math.max(Math.min(alpha * length, LIMITS.alphaLength), 1) * ratio, SHARPEST);
    const near: number[] = [];
    for (let t = 0.7 / sharpness; t < 0.4 / steps; t *= 3) near.push(t);
    const even = Array.from({ length: steps - 1 }, (_, k) => (k + 1) / steps);
    for (const t of [...near, ...even, ...near.map((gap) => 1 - gap).reverse()]) {
      const at = breaks[i] + t * length;
      if (at > all[all.length - 1] && at < end) all.push(at);
    }
    all.push(end);
  }
  return all;
}

/** Cuts each interval into equal parts. */
export function subdivide(lines: readonly number[], partsOf: (interval: number) => number): number[] {
  const all = [lines[0]];
  for (let i = 0; i + 1 < lines.length; i++) {
    const parts = partsOf(i);
    for (let k = 1; k < parts; k++) all.push(lines[i] + (k / parts) * (lines[i + 1] - lines[i]));
    all.push(lines[i + 1]);
  }
  return all;
}

/** The points, or derivatives along `direction`, at `along` on each of the iso-lines at `across`. */
export function isoSamples(
  surface: Surface,
  direction: Direction,
  along: readonly number[],
  across: readonly number[],
  order = 0,
): (step: number, line: number) => Point3 {
  if (direction === "u") {
    const grid = surface.gridAt(along, across, order, 0);
    return (step, line) => pointAt(grid, step * across.length + line);
  }
  const grid = surface.gridAt(across, along, 0, order);
  return (step, line) => pointAt(grid, line * along.length + step);
}

/** The diagonal of the control points' box, and their largest coordinate. */
export function extentOf({ spec }: Surface): { size: number; magnitude: number } {
  const [low, high] = [Infinity, -Infinity].map((far) => [far, far, far]);
  for (const row of spec.kind === "tensor" ? spec.points : [spec.points]) {
    for (const point of row) {
      for (let axis = 0; axis < 3; axis++) {
        low[axis] = Math.min(low[axis], point[axis] ?? 0);
        high[axis] = Math.max(high[axis], point[axis] ?? 0);
      }
    }
  }
  const size = Math.hypot(...high.map((value, axis) => value - low[axis]));
  return { size, magnitude: Math.max(...[...low, ...high].map(Math.abs)) };
}

/** Refuses a tolerance that is not positive, or that rounding would exceed. */
export function checkTolerance(surface: Surface, tolerance: number): void {
  if (readNumber("tolerance", tolerance) <= 0) {
    throw new GeometryError("tolerance", `must be positive, got ${tolerance}`);
  }
  const least = 1e-12 * extentOf(surface).magnitude;
  if (tolerance >= least) return;
  throw new GeometryError(
    "tolerance",
    `must be at least ${least.toPrecision(2)}, or rounding would exceed it, got ${tolerance}`,
  );
}

function degreeOf(spec: SurfaceSpec, direction: Direction): number {
  if (spec.kind !== "tensor") return 3;
  const basis = spec[direction];
  if ("degree" in basis) return basis.degree;
  if ("matrix" in basis) return basis.matrix.length;
  return (direction === "u" ? spec.points : spec.points[0]).length;
}

function greatestAlpha(spec: SurfaceSpec, direction: Direction): number {
  if (spec.kind !== "tensor") return (direction === "u" ? spec.alpha : spec.beta) ?? 0;
  const basis = spec[direction];
  return "alpha" in basis ? Math.max(...[basis.alpha ?? 0].flat()) : 0;
}

/** The greatest ratio of two weights along a direction. */
function weightRatio(spec: SurfaceSpec, direction: Direction): number {
  const ratioOf = (weights: readonly number[] = [1]): number =>
    weights.reduce((a, b) => Math.max(a, b)) / weights.reduce((a, b) => Math.min(a, b));
  if (spec.kind !== "tensor") return ratioOf(spec.weights);
  const [basis, weights = [[1]]] = [spec[direction], spec.weights];
  const rows = direction === "v" ? weights : weights[0].map((_, j) => weights.map((row) => row[j]));
  return (
    Math.max(...rows.map((row) => ratioOf(row))) * ratioOf("weights" in basis ? basis.weights : undefined)
  );
}

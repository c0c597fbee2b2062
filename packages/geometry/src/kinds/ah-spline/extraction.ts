import { integrate, RISEN, subtractRamps, UNRISEN } from "./ramp.ts";
import { sectionMasses } from "./section.ts";

/** The `2 · degree - 1` knot intervals that shape the functions on the middle one. */
export interface Neighbourhood {
  readonly lengths: readonly number[];
  /** Each interval's alpha times its length: its alpha as a Bézier piece on 0 to 1. */
  readonly alphas: readonly number[];
}

/** The spline functions that are active on one interval, for each degree `q` from 1 up, at index `q - 1`. */
export interface Extraction {
  /** A row for each of the `q + 1` functions: its coefficients in the interval's AH Bézier basis. */
  readonly matrices: readonly number[][];
  /** Their integrals, for all but the top degree. */
  readonly masses: readonly number[][];
}

/**
 * Runs the spline's defining recurrence on AH Bézier coefficients, in which integration is a running sum.
 * A neighbouring interval enters only through its few masses, however many cells its alpha needs.
 */
export function extract({ lengths, alphas }: Neighbourhood): Extraction {
  const degree = (lengths.length + 1) / 2;
  const middle = degree - 1;
  const tables: (readonly number[][])[] = [];
  for (const [i, alpha] of alphas.entries())
    tables.push(alpha === alphas[i - 1] ? tables[i - 1] : sectionMasses(alpha, degree));
  const matrices = [[1, 0, 0, 1]];
  const masses: number[][] = [];
  // Function `i` starts on interval `i`. One of degree 1 rises over that interval and falls over the next.
  let functions = lengths.slice(1).map(() => [0, 1, 1, 0]);
  for (let level = 1; level < degree; level++) {
    const size = level + 1;
    const termMasses: number[] = [];
    lengths.forEach((length, i) => {
      for (const mass of tables[i][level - 1]) termMasses.push(mass * length);
    });
    const ramps = functions.map((coefficients, i) => integrate(coefficients, termMasses, i * size));
    const active = ramps.slice(middle - level, middle + 1);
    masses.push(active.map((ramp) => ramp.mass));
    const matrix: number[] = [];
    [RISEN, ...active].forEach((left, i) => {
      matrix.push(...subtractRamps(left, active[i] ?? UNRISEN, { first: size - i, pieces: 1, size, lag: 1 }));
    });
    matrices.push(matrix);
    const layout = { first: 0, pieces: size + 1, size, lag: 1 };
    functions = ramps.slice(1).map((right, i) => subtractRamps(ramps[i], right, layout));
  }
  return { matrices, masses };
}

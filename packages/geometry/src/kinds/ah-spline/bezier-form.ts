import { mixRows, type Row } from "../net.ts";
import { integrate, subtractRamps } from "./ramp.ts";
import { sectionMasses } from "./section.ts";
import { type Interval, lengthOf, multiplicityAt, pieceAlpha, type Stretch, spanIndices } from "./stretch.ts";

/** All the functions of a run of intervals. */
export interface BezierForm {
  /** For each function of the top degree, its AH Bézier coefficients on each interval that it covers. */
  readonly functions: readonly (readonly number[])[];
  /** The integrals of the functions of each lower degree `q`, at index `q - 1`. */
  readonly masses: readonly (readonly number[])[];
}

export interface Piece {
  readonly interval: Interval;
  readonly rows: readonly Row[];
  /** The highest derivative that is continuous at its start: 0 at a corner, -1 where the curve may jump. */
  readonly smoothness: number;
}

/** Runs the defining recurrence once along all the intervals, where a span runs it for its own alone. */
export function bezierForm(intervals: readonly Interval[], degree: number): BezierForm {
  const tables = intervals.map((interval) => sectionMasses(pieceAlpha(interval), degree));
  const masses: number[][] = [];
  let functions = intervals.slice(1).map(() => [0, 1, 1, 0]);
  for (let size = 2; size <= degree; size++) {
    const termMasses: number[] = [];
    intervals.forEach((interval, i) => {
      for (const mass of tables[i][size - 2]) termMasses.push(mass * lengthOf(interval));
    });
    const ramps = functions.map((coefficients, i) => integrate(coefficients, termMasses, i * size));
    masses.push(ramps.map((ramp) => ramp.mass));
    const layout = { first: 0, pieces: size + 1, size, lag: 1 };
    functions = ramps.slice(1).map((right, i) => subtractRamps(ramps[i], right, layout));
  }
  return { functions, masses };
}

/** The Bézier piece of each span. Where the curve is continuous, two pieces share their end exactly. */
export function piecesOf(stretch: Stretch): Piece[] {
  const { degree, intervals } = stretch;
  const { functions } = bezierForm(intervals, degree);
  let previous: Row | undefined;
  return spanIndices(stretch).map((index) => {
    const active = stretch.rows.slice(index - degree, index + 1);
    const share = (i: number, k: number): number =>
      functions[index - degree + i][(degree - i) * (degree + 1) + k];
    const rows = active.map((_, k) =>
      mixRows(
        active,
        active.map((_, i) => share(i, k)),
      ),
    );
    const smoothness = degree - multiplicityAt(intervals, index);
    if (previous && smoothness >= 0) rows[0] = previous;
    previous = rows[degree];
    return { interval: intervals[index], rows, smoothness };
  });
}

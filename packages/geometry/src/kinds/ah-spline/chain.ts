import type { Row } from "../net.ts";
import type { Piece } from "./bezier-form.ts";
import { type Interval, repeats, type Spline, type Stretch, toNet } from "./stretch.ts";

/** Bézier pieces of one degree as one clamped spline. Two share a point unless the curve may jump there. */
export function chain(pieces: readonly Piece[]): Stretch {
  const degree = pieces[0].rows.length - 1;
  const intervals: Interval[] = [];
  const rows: Row[] = [];
  pieces.forEach((piece, i) => {
    const shared = Number(i > 0 && piece.smoothness >= 0);
    intervals.push(...repeats(piece.interval, "start", degree - shared), piece.interval);
    rows.push(...piece.rows.slice(shared));
  });
  intervals.push(...repeats(intervals[intervals.length - 1], "end", degree));
  return { degree, intervals, rows };
}

/** A clamped stretch as a closed spline. If `shared`, its first row also stands for its last. */
export function loop(stretch: Stretch, model: Parameters<typeof toNet>[1], shared: boolean): Spline {
  const { degree, intervals, rows } = stretch;
  // A curve keeps two points at least.
  const count = shared && rows.length > 2 ? rows.length - 1 : rows.length;
  const period = { degree, intervals: intervals.slice(0, degree + count), rows };
  const lapped = period.intervals.map((interval, i) => ({ ...interval, lap: i < degree ? -1 : 0 }));
  return toNet({ ...period, intervals: lapped }, { ...model, spec: { ...model.spec, closed: true } });
}

/** Chains the pieces of a spline, and closes them if it is closed. */
export function chainLike(pieces: readonly Piece[], model: Parameters<typeof toNet>[1]): Spline {
  const stretch = chain(pieces);
  return model.spec.closed ? loop(stretch, model, pieces[0].smoothness >= 0) : toNet(stretch, model);
}

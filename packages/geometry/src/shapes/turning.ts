import { GeometryError } from "../error.ts";
import { LIMITS } from "../limits.ts";

/** A third of a turn, and a little for rounding. A longer piece would throw its control points far out. */
const LONGEST_PIECE = (2 * Math.PI) / 3 + 1e-9;
const MOST_TURNS = Math.floor((LIMITS.points - 3) / 3);

/** Cuts a signed angle into the fewest equal pieces. `field` names it in the error for too many. */
export function divideSweep(field: string, sweep: number): { pieces: number; step: number } {
  const pieces = Math.ceil(Math.abs(sweep) / LONGEST_PIECE);
  if (pieces > 3 * MOST_TURNS) {
    throw new GeometryError(field, `must make at most ${MOST_TURNS} turns, got ${sweep / (2 * Math.PI)}`);
  }
  return { pieces, step: sweep / pieces };
}

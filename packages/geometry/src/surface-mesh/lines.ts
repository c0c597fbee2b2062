import { GeometryError } from "../error.ts";
import type { Direction, Surface } from "../surface/types.ts";
import type { Edges } from "./edges.ts";
import { type Lines, otherThan, subdivide } from "./samples.ts";
import { survey } from "./survey.ts";

/** The most triangles that one mesh may have. */
export const TRIANGLE_LIMIT = 2_000_000;

/** The true deviation may exceed that of the samples by this factor. */
const UNSEEN = 1.1;
/** Lines are spread for this share of the tolerance, so that few intervals need cutting afterwards. */
const AIM = 0.85;
const MOST_ROUNDS = 60;

/**
 * The iso-lines of a mesh within the tolerance. They run right across the surface, so no crack can open. They
 * are first spread so that each interval has the same error, and then intervals are halved where a cell fails.
 */
export function chooseLines(
  surface: Surface,
  seeds: Lines,
  edges: Record<Direction, Edges>,
  tolerance: number,
): { lines: Lines; deviation: number } {
  const allowed = tolerance / UNSEEN;
  let lines = seeds;
  for (let round = 0; round < 2; round++) {
    const { blame } = survey(surface, lines, seeds, 2, allowed);
    // An error falls with the square of the interval. Each direction has half the tolerance, unless one is flat.
    const needs = (direction: Direction, share: number): Float64Array =>
      blame[direction].map((error) => Math.sqrt(error / (share * AIM * allowed)));
    const plan = (direction: Direction): Run[] => {
      const share = sum(needs(otherThan(direction), 1)) < 0.1 ? 1 : 0.5;
      return runsOf(lines[direction], needs(direction, share), edges[direction]);
    };
    const [u, v] = [plan("u"), plan("v")];
    checkCount(sum(u.map((run) => run.count)), sum(v.map((run) => run.count)), tolerance);
    lines = { u: spread(u), v: spread(v) };
  }
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { deviation, cut } = survey(surface, lines, seeds, 4, allowed);
    if (deviation <= allowed) return { lines, deviation: Math.min(deviation * UNSEEN, tolerance) };
    lines = { u: subdivide(lines.u, (i) => 1 + cut.u[i]), v: subdivide(lines.v, (j) => 1 + cut.v[j]) };
    checkCount(lines.u.length - 1, lines.v.length - 1, tolerance);
  }
  throw new GeometryError("tolerance", `must be greater: no mesh came within ${tolerance} of the surface`);
}

/** The lines from one crease or end to the next, how many intervals each gap needs, and how many the run gets. */
interface Run {
  readonly lines: number[];
  readonly needs: Float64Array;
  readonly count: number;
}

function runsOf(lines: number[], needs: Float64Array, { creases, seam, poles }: Edges): Run[] {
  const ends = [0, ...creases.map((crease) => lines.indexOf(crease)), lines.length - 1];
  // However loose the tolerance, a closed surface must keep an inside.
  const fewest = Math.ceil((seam ? 3 : poles[0] && poles[1] ? 2 : 1) / (ends.length - 1));
  return ends.slice(1).map((end, k) => {
    const own = needs.slice(ends[k], end);
    return { lines: lines.slice(ends[k], end + 1), needs: own, count: Math.max(Math.ceil(sum(own)), fewest) };
  });
}

function spread(runs: Run[]): number[] {
  const all = [runs[0].lines[0]];
  for (const { lines, needs, count } of runs) {
    const shares = needs.map((need) => need + 1e-6 / needs.length);
    const step = sum(shares) / count;
    for (let k = 1, i = 0, passed = 0; k < count; k++) {
      while (i + 1 < shares.length && passed + shares[i] < k * step) passed += shares[i++];
      const at = lines[i] + ((k * step - passed) / shares[i]) * (lines[i + 1] - lines[i]);
      if (at > all[all.length - 1] && at < lines[lines.length - 1]) all.push(at);
    }
    all.push(lines[lines.length - 1]);
  }
  return all;
}

function checkCount(rows: number, columns: number, tolerance: number): void {
  const count = 2 * rows * columns;
  if (count <= TRIANGLE_LIMIT) return;
  // Each direction that is curved loses lines with the root of the tolerance. The margin is for later halving.
  const excess = (1.5 * count) / TRIANGLE_LIMIT;
  const fitting = tolerance * (Math.min(rows, columns) ** 2 > 100 * excess ? excess : excess ** 2);
  throw new GeometryError(
    "tolerance",
    `must be about ${Number(fitting.toPrecision(2))} or more: ${tolerance} needs over the limit of 2,000,000 triangles`,
  );
}

function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

import type { Point3, Surface } from "../../surface/types.ts";
import type { Pair } from "./family.ts";

const LEAST_SAMPLES = 16;

/** The places on a coarse grid that are nearer the target than their neighbours, the nearest first. */
export function seedsOf(surface: Surface, target: Point3): { at: Pair<number>; distance: number }[] {
  const [us, vs] = [placesOf(surface.breaks.u), placesOf(surface.breaks.v)];
  const grid = surface.gridAt(us, vs);
  const squares = new Float64Array(us.length * vs.length);
  for (let k = 0; k < squares.length; k++) {
    for (let axis = 0; axis < 3; axis++) squares[k] += (grid[3 * k + axis] - target[axis]) ** 2;
  }
  const isLeast = (i: number, j: number): boolean => {
    for (let a = Math.max(i - 1, 0); a <= Math.min(i + 1, us.length - 1); a++) {
      for (let b = Math.max(j - 1, 0); b <= Math.min(j + 1, vs.length - 1); b++) {
        if (squares[a * vs.length + b] < squares[i * vs.length + j]) return false;
      }
    }
    return true;
  };
  const seeds: { at: Pair<number>; distance: number }[] = [];
  us.forEach((u, i) => {
    vs.forEach((v, j) => {
      if (isLeast(i, j)) seeds.push({ at: [u, v], distance: Math.sqrt(squares[i * vs.length + j]) });
    });
  });
  return seeds.sort((a, b) => a.distance - b.distance);
}

/** Clear of the breaks, since from a pole or a crease a search cannot tell which way to go. */
function placesOf(breaks: readonly number[]): number[] {
  const each = Math.max(2, Math.ceil(LEAST_SAMPLES / (breaks.length - 1)));
  return breaks
    .slice(1)
    .flatMap((end, i) =>
      Array.from({ length: each }, (_, k) => breaks[i] + ((end - breaks[i]) * (k + 0.5)) / each),
    );
}

import type { Direction, Point3, Surface } from "../surface/types.ts";
import { cellTreeOf } from "./cell-tree.ts";
import { nearestOrWithin } from "./nearest.ts";
import { extentOf, pointAt } from "./samples.ts";

/** Past this many samples that differ, half are those that differ most, and the rest are spread evenly. */
const MOST_SAMPLES = 600;
const CLIMBS = 3;

interface Peak {
  readonly i: number;
  readonly j: number;
  readonly distance: number;
}

/** The farthest that either surface strays from the other. It is found by search, so it can only fall short. */
export function surfaceDeviation(a: Surface, b: Surface): number {
  if (a === b) return 0;
  const rounding = 1e-13 * Math.max(extentOf(a).magnitude, extentOf(b).magnitude);
  const farthest = strayOf(b, a, strayOf(a, b, rounding));
  return farthest > rounding ? farthest : 0;
}

/** The greater of `known` and the farthest that `from` lies from `to`. */
function strayOf(from: Surface, to: Surface, known: number): number {
  const { lines, grid } = cellTreeOf(from);
  const matching = (direction: Direction): number[] => {
    const [[start, end], [low, high]] = [from.domain[direction], to.domain[direction]];
    return lines[direction].map((at) => Math.min(low + ((at - start) / (end - start)) * (high - low), high));
  };
  // The gap at equal parameters bounds the distance, which rules out most of two versions of one surface.
  const twin = to.gridAt(matching("u"), matching("v"));
  const gaps = new Float64Array(grid.length / 3).map((_, n) =>
    Math.hypot(
      grid[3 * n] - twin[3 * n],
      grid[3 * n + 1] - twin[3 * n + 1],
      grid[3 * n + 2] - twin[3 * n + 2],
    ),
  );
  const differing = new Uint32Array(gaps.length).map((_, n) => n).filter((n) => gaps[n] > 0.9 * known);
  const stride = Math.ceil((2 * differing.length) / MOST_SAMPLES);
  const spread = differing.filter((_, k) => k % stride === 0);
  const widest = differing.sort((m, n) => gaps[n] - gaps[m]).subarray(0, MOST_SAMPLES / 2);

  let farthest = known;
  const peaks: Peak[] = [];
  for (const n of new Set([...widest, ...spread])) {
    if (gaps[n] <= 0.9 * farthest) continue;
    const { distance } = nearestOrWithin(to, pointAt(grid, n), 0.9 * farthest);
    if (distance > 0.9 * farthest)
      peaks.push({ i: Math.floor(n / lines.v.length), j: n % lines.v.length, distance });
    farthest = Math.max(farthest, distance);
  }
  const highest = peaks.sort((p, q) => q.distance - p.distance).slice(0, CLIMBS);
  return Math.max(farthest, ...highest.map((peak) => climb(from, to, peak)));
}

/** A compass search from a sample, in steps that start at half the gap to its neighbours. */
function climb(from: Surface, to: Surface, peak: Peak): number {
  const { lines } = cellTreeOf(from);
  const between = (all: number[], place: number): number => {
    const within = Math.min(Math.max(place, 0), all.length - 1);
    const before = Math.min(Math.floor(within), all.length - 2);
    return all[before] + (within - before) * (all[before + 1] - all[before]);
  };
  const pointOf = (i: number, j: number): Point3 => from.point(between(lines.u, i), between(lines.v, j));
  let best = peak;
  for (let step = 0.5, count = 0; step > 1e-3 && count < 30; count++) {
    const start = best;
    for (const move of [step, -step]) {
      for (const place of [
        { i: start.i + move, j: start.j },
        { i: start.i, j: start.j + move },
      ]) {
        const { distance } = nearestOrWithin(to, pointOf(place.i, place.j), best.distance);
        if (distance > best.distance * (1 + 1e-12)) best = { ...place, distance };
      }
    }
    if (best === start) step /= 2;
  }
  return best.distance;
}

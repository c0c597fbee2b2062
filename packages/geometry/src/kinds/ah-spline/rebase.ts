import { mixRows, type Row } from "../net.ts";
import { bezierForm } from "./bezier-form.ts";
import { cubicShares, partShares, splineShares } from "./low-degree.ts";
import { integrate, type Ramp, rampDifference } from "./ramp.ts";
import { type Interval, isEmpty, lengthOf, type Stretch } from "./stretch.ts";

interface Refinement {
  readonly coarse: readonly Interval[];
  readonly fine: readonly Interval[];
  /** For each fine interval, the coarse one that it lies in. */
  readonly parents: readonly number[];
  /** For each coarse function, of any degree, the first fine function that has a part in it. */
  readonly firsts: readonly number[];
  readonly raise: 0 | 1;
}

/**
 * The same curve on more knots: `cutsOf` gives those to add within each interval, rising. With `raise` the
 * degree goes up by one, and the cuts must repeat each knot once more.
 *
 * It runs the spline's defining recurrence on the old functions' coefficients in the new basis. That takes
 * linear time, solves no system, and makes each new point a convex combination of old ones.
 */
export function rebase(
  stretch: Stretch,
  cutsOf: (index: number) => readonly number[],
  raise: 0 | 1,
): Stretch {
  const refinement = cutIntervals(stretch.intervals, cutsOf, raise);
  const { fine, firsts } = refinement;
  const degree = stretch.degree + raise;
  const lowest = Math.min(stretch.degree, 2);
  const masses = stretch.degree > lowest ? bezierForm(fine, degree).masses : [];
  let bands = lowestBands(refinement, lowest);
  for (let level = lowest; level < stretch.degree; level++) {
    const ramps = bands.map((band, i) => integrate(band, masses[level + raise - 1], firsts[i]));
    bands = ramps.slice(1).map((right, i) => bandBetween(ramps[i], right, firsts[i + 1] - firsts[i]));
  }
  const sources = fine.slice(degree).map(() => ({ rows: [] as Row[], shares: [] as number[] }));
  bands.forEach((band, i) => {
    band.forEach((share, k) => {
      if (share === 0) return;
      sources[firsts[i] + k].rows.push(stretch.rows[i]);
      sources[firsts[i] + k].shares.push(share);
    });
  });
  // In the margins of a closed spline a function may have no source. No result uses those.
  const rows = sources.map(({ rows, shares }) => (rows.length > 0 ? mixRows(rows, shares) : stretch.rows[0]));
  return { degree, intervals: fine, rows };
}

function cutIntervals(
  coarse: readonly Interval[],
  cutsOf: (index: number) => readonly number[],
  raise: 0 | 1,
): Refinement {
  const fine: Interval[] = [];
  const parents: number[] = [];
  const firsts: number[] = [];
  coarse.forEach((interval, index) => {
    let { start } = interval;
    for (const end of [...cutsOf(index), interval.end]) {
      if (start === interval.start && end > start) firsts[index] = fine.length - raise;
      fine.push({ ...interval, start, end });
      parents.push(index);
      start = end;
    }
  });
  firsts[coarse.length] = fine.length - raise;
  for (let i = coarse.length - 1; i >= 0; i--) firsts[i] ??= firsts[i + 1] - 1;
  return { coarse, fine, parents, firsts, raise };
}

/** Each coarse function of degree 1 or 2 as its coefficients in the fine basis, from its first on. */
function lowestBands({ coarse, fine, parents, firsts, raise }: Refinement, degree: number): number[][] {
  const bands = coarse.slice(degree).map(() => [0]);
  const fineDegree = degree + raise;
  // A fine function's coefficient can be read off any interval that touches all of its inner knots.
  const inward = fineDegree === 3 ? [1, 2, 0, 3] : fineDegree === 2 ? [1, 0, 2] : [0, 1];
  for (let k = 0; k < fine.length - fineDegree; k++) {
    const step = inward.find((offset) => !isEmpty(fine[k + offset]));
    if (step === undefined) continue;
    const index = parents[k + step];
    const parent = coarse[index];
    const { start, end } = fine[k + step];
    const [from, to] = [step === 0 ? end : start, step === fineDegree ? start : end];
    const shares =
      degree === 1
        ? [parent.end - from + (parent.end - to), from - parent.start + (to - parent.start)].map(
            (distance) => distance / (2 * lengthOf(parent)),
          )
        : splineShares(coarse, index, raise ? cubicShares(parent, 3 - step) : partShares(parent, from, to));
    shares.forEach((share, j) => {
      const i = index - degree + j;
      if (share === 0 || !bands[i]) return;
      while (bands[i].length <= k - firsts[i]) bands[i].push(0);
      bands[i][k - firsts[i]] = share;
    });
  }
  return bands;
}

/** The coefficients of `left - right`, where the right ramp starts `lag` fine functions later. */
function bandBetween(left: Ramp, right: Ramp, lag: number): number[] {
  const [leftEnd, rightEnd] = [left.rise.length - 1, right.rise.length - 1];
  const band: number[] = [];
  for (let k = 1; k < Math.max(leftEnd, rightEnd + lag); k++) {
    const i = Math.min(k, leftEnd);
    const j = Math.min(Math.max(k - lag, 0), rightEnd);
    band.push(rampDifference(left, i, right, j));
  }
  return band;
}

import { distance, dot, norm } from "../../numeric/vector.ts";
import type { Point } from "../../spec/types.ts";
import { nearestMix } from "../convex.ts";
import { REACHED } from "../shape-parameters.ts";
import { type Attempt, Descent } from "./descent.ts";
import type { Family } from "./families.ts";
import { feetOf, footFrom } from "./feet.ts";
import { fractions, type Spans } from "./spans.ts";
import { SLACKEST, STEP, tensionGrid } from "./tension.ts";

/** How many scattered members of a many-tension family are tried. */
const STARTS = 48;

/** Spans in order of the distance to their control points' box, which no alpha can beat. */
export function byBox(
  spans: Spans,
  among: readonly number[],
  target: Point,
): { span: number; gap: number }[] {
  const { points } = spans.spec;
  const boxGap = (span: number): number => {
    let squared = 0;
    for (let axis = 0; axis < target.length; axis++) {
      let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
      for (let i = 0; i < spans.width; i++) {
        const value = points[spans.active(span, i)][axis] - target[axis];
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
      squared += (Math.max(low, -high, 0) / spans.size) ** 2;
    }
    return Math.sqrt(squared);
  };
  return among.map((span) => ({ span, gap: boxGap(span) })).sort((a, b) => a.gap - b.gap);
}

/** The distance to the convex hull of a span's control points: a closer bound than the box, and dearer. */
export function hullGap(spans: Spans, span: number, target: Point): number {
  const net = spans.net(span, target, spans.size);
  const lowest = (direction: Point): { point: Point } => ({
    point: net.reduce((a, b) => (dot(b, direction) < dot(a, direction) ? b : a)),
  });
  return norm(nearestMix(lowest, net[0]).point);
}

/** Where the curve, as it is, comes nearest the target. */
export function presentFoot(descent: Descent): Attempt {
  const { spans, family, target } = descent;
  let best = descent.foot(family.present, family.spans[0], 0);
  for (const { span, gap } of byBox(spans, family.spans, target)) {
    if (gap >= best.distance) break;
    for (const foot of feetAt(descent, span, family.present)) if (foot.distance < best.distance) best = foot;
  }
  return best;
}

/** The best member of a family of one tension: of those that reach the target, the least changed. */
export function searchLine(descent: Descent, near: number | undefined): Attempt {
  const { spans, family, target } = descent;
  const anchor = near === undefined ? undefined : spans.locate(near);
  const change = ({ tensions, span, t }: Attempt): number => {
    const apart = anchor ? Math.abs(span + t - anchor.span - anchor.t) : 0;
    const along = spans.closed ? Math.min(apart, spans.intervals.length - apart) : apart;
    return Math.abs(tensions[0] - family.present[0]) + 8 * along;
  };
  const held = anchor && family.spans.includes(anchor.span);
  const start = held ? descent.foot(family.present, anchor.span, anchor.t) : presentFoot(descent);
  let best = start.distance <= REACHED ? start : descent.from(start);
  if (best.distance <= REACHED && change(best) < (anchor ? STEP : 1e-9)) return best;

  const grid = [...new Set([...tensionGrid(family.low, family.high), ...family.present])].sort(
    (a, b) => a - b,
  );
  for (const { span, gap } of byBox(spans, family.spans, target)) {
    if (gap > best.distance + REACHED) break;
    if (hullGap(spans, span, target) > best.distance + REACHED) continue;
    const seeds = seedsOn(descent, span, grid, best.distance + REACHED);
    for (const { seed, bound, width } of seeds.sort((a, b) => change(a.seed) - change(b.seed))) {
      const reached = best.distance <= REACHED;
      if (reached ? bound > REACHED || change(seed) - width > change(best) : bound > best.distance - 1e-12)
        continue;
      const found = descent.from(seed);
      const tied = reached ? found.distance <= REACHED : Math.abs(found.distance - best.distance) < 1e-13;
      if (tied ? change(found) < change(best) : found.distance < best.distance) best = found;
    }
  }
  return best;
}

/** Below this tension a curve hardly moves, so a descent could not find its way back. */
const SLACKEST_FOLLOWED = -4;

/** Out of reach, following stops at a step that gains less than this part of the distance. */
const LEAST_GAIN = 1e-3;

/** The member of a family of one tension that lies downhill from the present one and `near`. */
export function followLine(spans: Spans, family: Family, target: Point, near: number): Attempt {
  const low = family.low <= SLACKEST ? family.low - SLACKEST + SLACKEST_FOLLOWED : family.low;
  const descent = new Descent(spans, { ...family, low }, target);
  const { span, t } = spans.locate(near);
  const start = family.spans.includes(span) ? { span, t } : presentFoot(descent);
  const best = descent.from(
    descent.foot([Math.max(family.present[0], low)], start.span, start.t),
    LEAST_GAIN,
  );
  if (best.distance <= REACHED) return best;
  // A curve stands still near a bound, and its sweep may fold, so see if the target lies toward the far side.
  const middle = (low + family.high) / 2;
  const far = descent.foot(
    [best.tensions[0] < middle ? (middle + family.high) / 2 : middle],
    best.span,
    best.t,
  );
  if (dot(far.point, best.point) >= dot(best.point, best.point)) return best;
  const other = descent.from(far, LEAST_GAIN);
  return other.distance < best.distance ? other : best;
}

interface Seed {
  seed: Attempt;
  /** An estimate from below of the distance within a step of the grid. */
  bound: number;
  /** The length of that step. */
  width: number;
}

/** The feet on a grid of tensions from which a descent might get within `limit` of the target. */
function seedsOn(descent: Descent, span: number, grid: number[], limit: number): Seed[] {
  const samples = fractions(descent.spans.width);
  const arcs = grid.map((x) => descent.arc(span, [x]));
  return arcs.flatMap((arc, k) =>
    feetOf(arc, samples).flatMap((foot) => {
      const sides = [k - 1, k + 1].filter((i) => i in arcs);
      const beside = sides.map((i) => footFrom(arcs[i], foot.t));
      const bound = foot.distance - 1.5 * Math.max(...beside.map(({ point }) => distance(point, foot.point)));
      const lowest = beside.every((other) => other.distance >= foot.distance);
      if (bound > (lowest ? limit : REACHED)) return [];
      const width = Math.max(...sides.map((i) => Math.abs(grid[i] - grid[k])));
      return [{ seed: { ...foot, tensions: [grid[k]], span }, bound, width }];
    }),
  );
}

/** The best member found of a family of many tensions, from the present one and then from scattered ones. */
export function searchScattered(descent: Descent): Attempt {
  const { present, spans, low, high } = descent.family;
  const levels = [low / 3, -2, -0.7, 0, 0.5, 1.2, 2.5, 4, high];
  let state = 1;
  const level = (): number => {
    state = (state * 48271) % 2147483647;
    return levels[state % levels.length];
  };
  const nearestFirst = (a: Attempt, b: Attempt): number => a.distance - b.distance;
  let best = descent.from(feetAt(descent, spans[0], present).sort(nearestFirst)[0]);
  if (best.distance <= REACHED) return best;
  const scattered = Array.from({ length: 4 * STARTS }, () => feetAt(descent, spans[0], present.map(level)));
  for (const seed of scattered.flat().sort(nearestFirst).slice(0, STARTS)) {
    const found = descent.from(seed);
    if (found.distance < best.distance) best = found;
    if (best.distance <= REACHED) break;
  }
  return best;
}

function feetAt(descent: Descent, span: number, tensions: number[]): Attempt[] {
  const feet = feetOf(descent.arc(span, tensions), fractions(descent.spans.width));
  return feet.map((foot) => ({ ...foot, tensions, span }));
}

import { intervalAt } from "../../basis/basis.ts";
import { add, dot, norm, scale } from "../../numeric/vector.ts";
import type { Point } from "../../spec/types.ts";
import type { Jet, Pair } from "./family.ts";

/** Where a surface is locally nearest a target, from which its point is measured. */
export interface Foot extends Jet {
  at: Pair<number>;
  distance: number;
}

/** One direction's parameters. */
export interface Range {
  readonly breaks: readonly number[];
  readonly closed: boolean;
}

/** Gauss-Newton from `start`, across seams and along edges, until the distance stalls or falls to `settled`. */
export function footFrom(
  surface: (u: number, v: number) => Jet,
  ranges: Pair<Range>,
  start: Pair<number>,
  settled: number,
): Foot {
  const footAt = (u: number, v: number): Foot => {
    const at = [within(ranges[0], u), within(ranges[1], v)] as const;
    const { point, tangents } = surface(at[0], at[1]);
    return { point, tangents, at, distance: norm(point) };
  };
  const along = (from: Foot, step: Pair<number>): Foot => {
    const slope =
      2 * (step[0] * dot(from.tangents[0], from.point) + step[1] * dot(from.tangents[1], from.point));
    const reaches = ranges.map((range, k) => spanLength(range, from.at[k]) / 2 / Math.abs(step[k]));
    const moved = (stride: number): Foot =>
      footAt(from.at[0] + stride * step[0], from.at[1] + stride * step[1]);
    return lineSearch(from, moved, slope, Math.min(...reaches));
  };
  let best = footAt(...start);
  for (let round = 0; round < 40 && best.distance > settled; round++) {
    const before = best;
    const enough = before.distance * (1 - 1e-9);
    best = along(
      best,
      newtonStep(
        best,
        [0, 1].map((k) => !isBlocked(before, ranges, k)),
      ),
    );
    // On a crease the joint step is wrong, though the foot can still slide along it.
    if (best.distance > before.distance * 0.99) {
      best = along(best, newtonStep(best, [!isBlocked(best, ranges, 0), false]));
      best = along(best, newtonStep(best, [false, !isBlocked(best, ranges, 1)]));
    }
    if (best.distance > enough) break;
  }
  return best;
}

/** A search by parabolas. `slope` is that of the squared distance, by a stride whose first guess is 1. */
export function lineSearch<State extends Foot>(
  from: State,
  moved: (stride: number) => State,
  slope: number,
  longest: number,
): State {
  let [best, stride] = [from, Math.min(1, longest)];
  for (let trial = 0; trial < 8 && -slope * stride > 1e-11 * from.distance ** 2; trial++) {
    const [next, improved] = [moved(stride), best !== from];
    if (next.distance < best.distance) best = next;
    if (improved || best.distance < 0.3 * from.distance) break;
    const bend = next.distance ** 2 - from.distance ** 2 - slope * stride;
    const ratio = bend > 0 ? (-slope * stride) / (2 * bend) : 4;
    const wanted = Math.min(stride * Math.min(Math.max(ratio, 0.1), 4), longest);
    if (best !== from && Math.abs(wanted / stride - 1) < 0.2) break;
    stride = wanted;
  }
  return best;
}

/** Takes from a motion of the surface the part that its foot makes up for by sliding. */
export function acrossSurface(foot: Foot, ranges: Pair<Range>, noise: number): (motion: Point) => Point {
  const axes: Point[] = [];
  const across = (motion: Point): Point =>
    axes.reduce((rest, axis) => add(rest, scale(axis, -dot(rest, axis))), motion);
  foot.tangents.forEach((tangent, k) => {
    const [rest, speed] = [across(tangent), norm(tangent)];
    const onCrease =
      foot.distance > noise && Math.abs(dot(tangent, foot.point)) > 0.1 * speed * foot.distance;
    const slides = !onCrease && !isBlocked(foot, ranges, k);
    if (slides && norm(rest) * spanLength(ranges[k], foot.at[k]) > noise)
      axes.push(scale(rest, 1 / norm(rest)));
  });
  return across;
}

function newtonStep({ point, tangents: [a, b] }: Foot, free: readonly boolean[]): Pair<number> {
  const [aa, ab, bb, ap, bp] = [dot(a, a), dot(a, b), dot(b, b), dot(a, point), dot(b, point)];
  const determinant = aa * bb - ab * ab;
  if (free[0] && free[1] && determinant > 1e-14 * aa * bb) {
    return [(ab * bp - bb * ap) / determinant, (ab * ap - aa * bp) / determinant];
  }
  return [free[0] && aa > 0 ? -ap / aa : 0, free[1] && bb > 0 ? -bp / bb : 0];
}

/** Whether the foot stands on an edge, and the target lies beyond it. */
function isBlocked({ at, point, tangents }: Foot, ranges: Pair<Range>, k: number): boolean {
  const { breaks, closed } = ranges[k];
  return !closed && at[k] === breaks[dot(tangents[k], point) > 0 ? 0 : breaks.length - 1];
}

function within({ breaks, closed }: Range, at: number): number {
  const [start, end] = [breaks[0], breaks[breaks.length - 1]];
  const wrapped = closed ? at - (end - start) * Math.floor((at - start) / (end - start)) : at;
  return Math.min(Math.max(wrapped, start), end);
}

function spanLength({ breaks }: Range, at: number): number {
  const index = intervalAt(breaks, at);
  return breaks[index + 1] - breaks[index];
}

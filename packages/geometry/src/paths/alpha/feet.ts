import { findRoot } from "../../numeric/roots.ts";
import { dot } from "../../numeric/vector.ts";
import type { Point } from "../../spec/types.ts";
import type { Arc } from "./spans.ts";

/** Where an arc is locally nearest the origin. */
export interface Foot {
  t: number;
  point: Point;
  distance: number;
}

/** The foot that lies downhill from `start`. */
export function footFrom(arc: Arc, start: number): Foot {
  const slope = (at: number): number => dot(...arc.jet(at));
  let t = start;
  for (let step = 0; step < 60; step++) {
    const [point, tangent] = arc.jet(t);
    const rate = dot(point, tangent);
    // Overshooting Newton's step brackets the root. Near an end, where turns are tight, strides are short.
    const longest = Math.min(0.05, 0.5 * Math.min(t, 1 - t) + 1e-4);
    const stride = Math.min((1.5 ** (step + 1) * Math.abs(rate)) / dot(tangent, tangent), longest);
    const next = Math.min(Math.max(t - Math.sign(rate) * stride, 0), 1);
    if (!(Math.abs(next - t) > 0)) break;
    if (slope(next) < 0 !== rate < 0) {
      t = findRoot(slope, t, next, 1e-16);
      break;
    }
    t = next;
  }
  const point = arc.point(t);
  return { t, point, distance: Math.sqrt(dot(point, point)) };
}

/** Every foot that a polyline through these fractions reveals. */
export function feetOf(arc: Arc, fractions: readonly number[]): Foot[] {
  const points = fractions.map((t) => arc.point(t));
  const feet: Foot[] = [];
  const add = (start: number): void => {
    const foot = footFrom(arc, start);
    if (!feet.some(({ t }) => Math.abs(t - foot.t) < 1e-9)) feet.push(foot);
  };
  let falling = true;
  for (let i = 1; i < points.length; i++) {
    const [a, b] = [points[i - 1], points[i]];
    let [leaving, arriving, squared] = [0, 0, 0];
    for (let axis = 0; axis < a.length; axis++) {
      const edge = b[axis] - a[axis];
      leaving += a[axis] * edge;
      arriving += b[axis] * edge;
      squared += edge * edge;
    }
    // Where the arc stands still, rounding alone would make a foot of every other sample.
    if (squared < 1e-28) continue;
    if (leaving >= 0 && falling) add(fractions[i - 1]);
    if (leaving < 0 && arriving >= 0)
      add(fractions[i - 1] - ((fractions[i] - fractions[i - 1]) * leaving) / squared);
    falling = arriving < 0;
  }
  if (falling) add(1);
  return feet;
}

import type { Curve } from "../curve/curve.ts";
import { GeometryError } from "../error.ts";
import { distance } from "../numeric/vector.ts";
import { roundingOf } from "./ends.ts";
import { type Nearest, nearest } from "./nearest.ts";
import { climb, isSummit } from "./peak.ts";
import { justBefore, spansOf } from "./spans.ts";

/**
 * The farthest that a point of either curve lies from the other (their Hausdorff distance), whatever their
 * parameters. Both are sampled wherever either has detail, and each promising sample is climbed to its peak.
 * So the result is a distance that does occur, and not a proven bound.
 */
export function deviation(a: Curve, b: Curve): number {
  checkSameDimension(a, b);
  const [fromA, fromB] = [probe(a, b, stationsOf(a)), probe(b, a, stationsOf(b))];
  const withFeet = (from: Curve, to: Curve, own: Probe[], others: Probe[]): Probe[] => {
    const feet = new Set(others.map(({ foot }) => foot.u));
    return distinct([...own, ...probe(from, to, [...feet])].sort((p, q) => p.at - q.at));
  };
  const floor = roundingOf(a) + roundingOf(b);
  const oneWay = farthest(a, b, withFeet(a, b, fromA, fromB), floor, 0);
  return farthest(b, a, withFeet(b, a, fromB, fromA), floor, oneWay);
}

export function checkSameDimension(a: Curve, b: Curve): void {
  if (a.dimension !== b.dimension) {
    throw new GeometryError(
      "b",
      `must have the dimension of the first curve, ${a.dimension}, got ${b.dimension}`,
    );
  }
}

interface Probe {
  readonly at: number;
  readonly value: number;
  readonly foot: Nearest;
}

function probe(from: Curve, to: Curve, parameters: readonly number[]): Probe[] {
  return parameters.map((at) => {
    const foot = nearest(to, from.point(at));
    return { at, value: foot.distance, foot };
  });
}

function stationsOf(curve: Curve): number[] {
  const spans = spansOf(curve);
  const stations: number[] = [];
  for (let index = 0; index < spans.count; index++) {
    const pieces = spans.pieces(index);
    const steps = Math.max(Math.ceil((3 * spans.basis.width) / pieces.length), 4);
    for (const piece of pieces) for (let k = 0; k < steps; k++) stations.push(piece.parameter(k / steps));
    const end = spans.basis.breaks[index + 1];
    stations.push(index === spans.count - 1 ? end : Math.max(justBefore(end), spans.basis.breaks[index]));
  }
  return stations;
}

/** Of two probes at almost one place the higher stays. With both, rounding would say on which side a peak is. */
function distinct(probes: readonly Probe[]): Probe[] {
  const kept: Probe[] = [];
  for (const next of probes) {
    const last = kept.at(-1);
    if (!last || next.at - last.at > 1e-6 * (next.at - (kept.at(-2) ?? last).at)) kept.push(next);
    else if (next.value > last.value) kept[kept.length - 1] = next;
  }
  return kept;
}

function farthest(from: Curve, to: Curve, probes: readonly Probe[], floor: number, known: number): number {
  const gap = (u: number): number => nearest(to, from.point(u)).distance;
  const step = (p: Probe, q: Probe): number => distance(from.point(p.at), from.point(q.at));
  let best = probes.reduce((most, { value }) => Math.max(most, value), known);
  for (const [i, here] of probes.entries()) {
    const [before, after] = [probes[i - 1] ?? here, probes[i + 1] ?? here];
    const ahead = step(here, after);
    // The distance grows no faster than the point moves.
    if (here.value + 1.5 * Math.max(step(before, here), ahead) <= best || best <= floor) continue;
    if (here.value > best / 2 && isSummit(probes, i))
      best = Math.max(best, climb(gap, before.at, here, after.at).value);
    // Where the foot leaps, the distance has a ridge that the probes on either side need not show.
    if (distance(here.foot.point, after.foot.point) > 1.5 * ahead + floor) {
      const at = (here.at + after.at) / 2;
      best = Math.max(best, climb(gap, here.at, { at, value: gap(at) }, after.at).value);
    }
  }
  return best;
}

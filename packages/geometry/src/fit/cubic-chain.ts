import { distanceToSegment, lerp, scale } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";
import { type Arc, controlPoints } from "./arc.ts";
import { TOUCHING } from "./assemble.ts";
import type { CubicPoints } from "./cubic.ts";
import { fitHandles, type HandleFit } from "./handles.ts";
import { endOf, isCorner, runsOf, type Source, type SourceSpan, startOf } from "./source.ts";
import { Track } from "./track.ts";

const SAMPLES = 20;
/** The share of the tolerance that a piece may err at its samples: between them it errs a little more. */
const AIM = 0.97;
const MAX_TRIES = 80;

/** A piece of a chain, which ends at the parameter `end` of its track. */
interface Link extends HandleFit {
  readonly end: number;
  readonly arriving: Point;
}

/** Cubics for each run of spans, within `tolerance` in the frame; nothing if they would number over `most`. */
export function cubicChains(
  { spans }: Source,
  tolerance: number,
  most: number,
): { start: number; end: number; cubics: CubicPoints[] }[] | undefined {
  const exact = new Map(spans.map((span) => [span, exactCubic(span)]));
  const runs = runsOf(spans, (a, b) => Boolean(exact.get(a) ?? exact.get(b)) || isCorner(a, b));
  const chains = [];
  let left = most;
  for (const run of runs) {
    const own = exact.get(run[0]);
    const arcs = run.flatMap((span) => span.arcs);
    const cubics = own ? [own] : chainAlong(arcs, tolerance, left);
    if (!cubics || cubics.length > left) return undefined;
    left -= cubics.length;
    chains.push({ start: run[0].start, end: run[run.length - 1].end, cubics });
  }
  return chains;
}

/** The span itself, if it is a polynomial of degree 3 at most, or a straight segment. */
function exactCubic({ arcs }: SourceSpan): CubicPoints | undefined {
  const [start, end] = [startOf(arcs), endOf(arcs)];
  if (arcs.length === 1 && !arcs[0].weights) {
    const points = controlPoints(arcs[0]);
    if (points.length === 4) return points as CubicPoints;
    if (points.length === 3) return [start, lerp(start, points[1], 2 / 3), lerp(end, points[1], 2 / 3), end];
  }
  const onChord = (point: Point): boolean => distanceToSegment(point, start, end) <= TOUCHING;
  if (!arcs.every((arc) => controlPoints(arc).every(onChord))) return undefined;
  const third = (from: Point, to: Point): Point => from.map((x, axis) => x + (to[axis] - x) / 3) as Point;
  return [start, third(start, end), third(end, start), end];
}

/** Takes the longest piece that fits, again and again. Neighbours share a point and a tangent of the curve. */
function chainAlong(arcs: readonly Arc[], tolerance: number, most: number): CubicPoints[] | undefined {
  const track = new Track(arcs, tolerance);
  const cubics: CubicPoints[] = [];
  let leaving = track.heading(0) ?? scale(startOf(arcs), 0);
  for (let start = 0, stride = Math.min(track.length, 8); start < track.length; ) {
    const link = cubics.length < most && longestLink(track, start, stride, leaving, tolerance);
    if (!link) return undefined;
    cubics.push(link.cubic.points);
    [start, stride, leaving] = [link.end, link.end - start, link.arriving];
  }
  return cubics;
}

/** Searches on the error at samples, which goes as the sixth power of the length, and proves only the winner. */
function longestLink(
  track: Track,
  start: number,
  guess: number,
  leaving: Point,
  tolerance: number,
): Link | undefined {
  const rest = track.length - start;
  let [low, high, stride] = [0, Number.POSITIVE_INFINITY, guess];
  let best: Link | undefined;
  let wary = false;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    if (stride * 1.1 >= rest && high > rest) stride = rest;
    const link = linkOf(track, start, stride === rest ? track.length : start + stride, leaving, tolerance);
    if (link.end === start) return undefined;
    const ratio = link.error / (AIM * tolerance);
    const fits = ratio <= 1 && (!wary || isProven(track, start, link, tolerance));
    if (fits) [low, best] = [stride, link];
    else high = stride;
    if (best && (low === rest || (fits && ratio > 0.93) || high - low < (wary ? 0.05 : 0.01) * low)) {
      if (wary || isProven(track, start, best, tolerance)) return best;
      [low, high, stride, best, wary] = [0, low, 0.97 * low, undefined, true];
      continue;
    }
    const next = stride * Math.min(Math.max((0.97 / ratio) ** (1 / 6), 0.25), 3);
    const margin = high > rest ? 0 : (high - low) * Math.min(0.1 * tries, 0.45);
    const trusted = next > low + margin && next < high - margin;
    stride = trusted || high > rest ? next : low > 0 ? (low + high) / 2 : Math.min(next || high, 0.7 * high);
  }
  return best && isProven(track, start, best, tolerance) ? best : undefined;
}

function linkOf(track: Track, start: number, end: number, leaving: Point, tolerance: number): Link {
  const samples: Point[] = [];
  for (let i = 0; i <= SAMPLES; i++)
    samples.push(track.point(i === SAMPLES ? end : start + ((end - start) * i) / SAMPLES));
  const arriving = track.heading(end) ?? leaving;
  return { ...fitHandles(samples, leaving, arriving, tolerance), end, arriving };
}

function isProven(track: Track, start: number, { cubic, sites, end }: Link, tolerance: number): boolean {
  let from = 0;
  for (const part of track.between(start, end)) {
    const place = ((part.end - start) / (end - start)) * SAMPLES;
    const index = Math.min(Math.floor(place), SAMPLES - 1);
    const guess = sites[index] + (sites[index + 1] - sites[index]) * (place - index);
    const to = part.end === end ? 1 : cubic.project(endOf([part.arc]), guess);
    if (!cubic.follows(part.arc, from, to, tolerance)) return false;
    from = to;
  }
  return true;
}

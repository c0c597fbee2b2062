import type { CurveSpec, Point } from "@tautline/geometry";
import { mapShapePoints } from "../geometry.ts";
import { compose, IDENTITY, invert, isPlacement, type Placement, place } from "../layout/placement.ts";
import { gapBetween, isReversal, samePoint } from "./likeness.ts";

export type Pair = readonly [before: Point, after: Point];

export interface Guess<Move> {
  map: Move;
  /** How many pairs it was made from. */
  fixedBy: number;
}

/** The maps of the plane, or those of space. */
interface Family<Move> {
  /** Three guesses, each freer than the last. */
  guessFrom(pairs: readonly Pair[]): Guess<Move>[];
  isValid(map: Move): boolean;
  fits(map: Move, pair: Pair): boolean;
}

/** How many sets of points a map is guessed from, in case some of them were also moved by themselves. */
const GUESSES = 5;

export function placeCurves(curves: CurveSpec[], placement: Placement): CurveSpec[] {
  return placement === IDENTITY
    ? curves
    : mapShapePoints({ curves }, (point) => place(placement, point)).curves;
}

/** The map that takes the unit square's corner and its two neighbours to these points. */
function frame([x, y]: Point, along: Point, across?: Point): Placement {
  const [a, b] = [along[0] - x, along[1] - y];
  return across ? [a, b, across[0] - x, across[1] - y, x, y] : [a, b, -b, a, x, y];
}

export function best(pairs: readonly Pair[], score: (point: Point) => number): Pair {
  return pairs.reduce((most, pair) => (score(pair[0]) > score(most[0]) ? pair : most));
}

/** The shift, the similarity and the affine map that one, two and three well-spread pairs fix. */
function guessFrom(pairs: readonly Pair[]): Guess<Placement>[] {
  const [from, to] = pairs[0] as Pair;
  const far = best(pairs, (point) => gapBetween(from, point));
  const [a, b] = frame(from, far[0]);
  const aside = best(pairs, ([x, y]) => Math.abs(a * (y - from[1]) - b * (x - from[0])));
  const maps: Placement[] = [
    [1, 0, 0, 1, to[0] - from[0], to[1] - from[1]],
    compose(frame(to, far[1]), invert(frame(from, far[0]))),
    compose(frame(to, far[1], aside[1]), invert(frame(from, far[0], aside[0]))),
  ];
  return maps.map((map, index) => ({ map, fixedBy: index + 1 }));
}

export function findMap<Move>(pairs: readonly Pair[], noise: number, family: Family<Move>): Move | undefined {
  const stayed = pairs.filter(([from, to]) => samePoint(from, to, noise)).length;
  if (2 * stayed >= pairs.length) return undefined;
  // While any point stays, only a map that explains every point is believed.
  const least = stayed > 0 ? pairs.length : (pairs.length >> 1) + 1;
  const samples = [pairs];
  for (let guess = 0; guess < GUESSES && stayed === 0; guess++) {
    const start = Math.floor((guess * pairs.length) / GUESSES);
    samples.push([...pairs.slice(start), ...pairs.slice(0, start)].slice(0, least));
  }
  const guesses = samples.map(family.guessFrom);
  for (const freedom of [0, 1, 2]) {
    for (const maps of guesses) {
      const { map, fixedBy } = maps[freedom] as Guess<Move>;
      if (!family.isValid(map)) continue;
      const fitting = pairs.filter((pair) => family.fits(map, pair)).length;
      // It must explain more points than it was made from.
      if (fitting >= Math.max(least, fixedBy + 1)) return map;
    }
  }
  return undefined;
}

export function anyStayed(before: readonly Point[], after: readonly Point[], noise: number): boolean {
  const cellOf = (point: Point): string => point.map((value) => Math.round(value / (1000 * noise))).join();
  const cells = new Set(before.map(cellOf));
  return after.some((point) => cells.has(cellOf(point)));
}

/**
 * How a shape was moved, turned or scaled as a whole. A design holds only positions, so this is inferred.
 * It is `IDENTITY` itself if the shape stayed where it was, and undefined if that cannot be told.
 */
export function wholeMove(
  before: readonly CurveSpec[],
  after: readonly CurveSpec[],
  noise: number,
): Placement | undefined {
  // Keyed by position, because a repeated point is no further evidence.
  const pairs = new Map<string, Pair>();
  for (const [index, curve] of before.entries()) {
    const partner = after[index];
    if (partner?.points.length !== curve.points.length) continue;
    // A symmetric curve that was reversed would pass for a mirrored one.
    if (isReversal(curve, partner, noise)) return undefined;
    for (const [at, point] of curve.points.entries()) {
      pairs.set(`${point} ${partner.points[at]}`, [point, partner.points[at] as Point]);
    }
  }
  const stayed = anyStayed(
    before.flatMap(({ points }) => points),
    after.flatMap(({ points }) => points),
    noise,
  );
  // With curves added or removed, like ones that slid along the list would pass for a move.
  if (stayed && before.length !== after.length) return IDENTITY;
  const fits = (map: Placement, [from, to]: Pair): boolean => samePoint(place(map, from), to, noise);
  const map = findMap<Placement>([...pairs.values()], noise, { guessFrom, isValid: isPlacement, fits });
  return map ?? (stayed ? IDENTITY : undefined);
}

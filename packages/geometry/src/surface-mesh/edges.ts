import { distance, dot, norm } from "../numeric/vector.ts";
import type { Direction, Point3, Surface } from "../surface/types.ts";
import { extentOf, isoSamples, type Lines, otherThan } from "./samples.ts";

/** What becomes of the iso-lines along one direction, at their ends and at the breaks. */
export interface Edges {
  /** Whether the two ends are one curve. */
  readonly seam: boolean;
  /** Whether the surface is creased along that seam. */
  readonly sharpSeam: boolean;
  /** Whether each end is a single point. */
  readonly poles: readonly [start: boolean, end: boolean];
  /** The inner breaks at which the lines turn a corner. */
  readonly creases: readonly number[];
}

/** The cosine of the least turn, about a degree, that counts as a crease. */
const STRAIGHT = Math.cos(0.02);
/** Tangents are taken this share of a patch away from a break, as repeated control points leave none on it. */
export const BESIDE = 1e-6;

/** Points nearer than this are one point. */
export function weldingGap(surface: Surface): number {
  const { size, magnitude } = extentOf(surface);
  return 1e-10 * size + 1e-14 * magnitude;
}

export function edgesOf(surface: Surface, direction: Direction, seeds: Lines, gap: number): Edges {
  const across = seeds[otherThan(direction)];
  const ends = isoSamples(surface, direction, surface.domain[direction], across);
  const seam = across.every((_, line) => distance(ends(0, line), ends(1, line)) <= gap);
  const isPole = (end: number): boolean =>
    across.every((_, line) => distance(ends(end, 0), ends(end, line)) <= gap);

  const breaks = surface.breaks[direction];
  const beside = breaks.slice(1).flatMap((end, i) => {
    const step = BESIDE * (end - breaks[i]);
    return [breaks[i] + step, end - step];
  });
  const between = across.slice(1).map((at, i) => (at + across[i]) / 2);
  const tangents = isoSamples(surface, direction, beside, between, 1);
  const noise = (1e-5 * gap * (breaks.length - 1)) / (breaks[breaks.length - 1] - breaks[0]);
  const turns = (before: number, after: number): boolean =>
    between.some((_, line) => isCorner(tangents(before, line), tangents(after, line), noise));
  return {
    seam,
    sharpSeam: seam && turns(beside.length - 1, 0),
    poles: [isPole(0), isPole(1)],
    creases: breaks.slice(1, -1).filter((_, i) => turns(2 * i + 1, 2 * i + 2)),
  };
}

function isCorner(before: Point3, after: Point3, noise: number): boolean {
  if (dot(before, after) > STRAIGHT * Math.sqrt(dot(before, before) * dot(after, after))) return false;
  return Math.max(norm(before), norm(after)) > noise;
}

import { distance, distanceToSegment } from "../numeric/vector.ts";
import type { Direction, Point3, Surface } from "../surface/types.ts";
import { weldingGap } from "./edges.ts";
import { checkTolerance, DIRECTIONS, isoSamples, otherThan, seedsOf, subdivide } from "./samples.ts";

const BANDS = 8;
const MOST_STEPS = 4096;

/**
 * The boundary and a few iso-lines of each direction, as polylines within the tolerance, for drawing. A seam
 * comes once, and a pole not at all. Refinement stops at about 4,000 points to a line.
 */
export function wireframe(surface: Surface, tolerance: number): Point3[][] {
  checkTolerance(surface, tolerance);
  const [seeds, gap] = [seedsOf(surface), weldingGap(surface)];
  return DIRECTIONS.flatMap((direction) => {
    const lines = trace(surface, direction, seeds[direction], tolerance);
    const last = lines[lines.length - 1];
    if (lines[0].every((point, step) => distance(point, last[step]) <= gap)) lines.pop();
    return lines.filter((line) => line.some((point) => distance(point, line[0]) > gap));
  });
}

/** Where the lines lie. Breaks are preferred, as creases lie on them. */
function placesOf(breaks: readonly number[]): number[] {
  const patches = breaks.length - 1;
  if (patches <= 2 * BANDS) return subdivide(breaks, () => Math.max(Math.round(BANDS / patches), 1));
  return Array.from({ length: BANDS + 1 }, (_, i) => breaks[Math.round((i * patches) / BANDS)]);
}

function trace(surface: Surface, direction: Direction, seeds: number[], tolerance: number): Point3[][] {
  const places = placesOf(surface.breaks[otherThan(direction)]);
  for (let steps = seeds; ; ) {
    const thirds = subdivide(steps, () => 3);
    const at = isoSamples(surface, direction, thirds, places);
    const parts = steps.slice(1).map((_, i) => {
      let sag = 0;
      for (let line = 0; line < places.length; line++) {
        const [from, to] = [at(3 * i, line), at(3 * i + 3, line)];
        for (const k of [1, 2]) sag = Math.max(sag, distanceToSegment(at(3 * i + k, line), from, to));
      }
      // The sag of a chord is greatest between its thirds, and falls with the square of its length.
      return Math.max(Math.ceil(Math.sqrt((1.25 * sag) / tolerance)), 1);
    });
    const total = parts.reduce((sum, count) => sum + count);
    const share = Math.min(MOST_STEPS / total, 1);
    const finer = subdivide(steps, (i) => Math.floor(parts[i] * share));
    if (finer.length === steps.length) return places.map((_, line) => steps.map((_, i) => at(3 * i, line)));
    steps = finer;
  }
}

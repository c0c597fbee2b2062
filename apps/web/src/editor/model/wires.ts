import { type Point3, type Surface, surfaceBounds, surfaceNet, wireframe } from "@tautline/geometry";
import { type Box, boxAround, longerSide, type Vec } from "./box.ts";

/** As a share of the surface's size. Past it, zooming in makes the lines no finer and no costlier. */
const FINEST = 1e-6;

/** Each frame of a drag asks for the box, so that of a larger surface comes from samples. */
const MOST_EXACT_PATCHES = 200;
const SAMPLES_ALONG = 240;

const known = new WeakMap<Surface, { tolerance: number; wires: readonly (readonly Vec[])[] }>();
const boxes = new WeakMap<Surface, { box: Box; size: number }>();

function measureNet(surface: Surface): { box: Box; size: number } {
  let measures = boxes.get(surface);
  if (!measures) {
    const { points } = surfaceNet(surface.spec);
    const box = boxAround(points);
    const depths = boxAround(points.map(([, , z]: Point3): Vec => [z, 0]));
    const remoteness = Math.max(...[box, depths].flatMap((one) => Object.values(one).map(Math.abs)));
    // Far from the origin, rounding is what limits a tolerance.
    measures = { box, size: Math.max(longerSide(box), longerSide(depths), 1e-4 * remoteness, 1e-70) };
    boxes.set(surface, measures);
  }
  return measures;
}

/** The box of the control points in the front view, which holds the surface. */
export function surfaceBox(surface: Surface): Box {
  return measureNet(surface).box;
}

/** The box of the surface itself in the front view. */
export function tightBox(surface: Surface): Box {
  const { u, v } = surface.breaks;
  if ((u.length - 1) * (v.length - 1) <= MOST_EXACT_PATCHES) {
    const { min, max } = surfaceBounds(surface);
    return boxAround([min, max]);
  }
  const grid = surface.gridAt(subdivided(u), subdivided(v));
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (let at = 0; at < grid.length; at += 3) {
    const [x, y] = [grid[at] as number, grid[at + 1] as number];
    box.minX = Math.min(box.minX, x);
    box.maxX = Math.max(box.maxX, x);
    box.minY = Math.min(box.minY, y);
    box.maxY = Math.max(box.maxY, y);
  }
  return box;
}

function subdivided(breaks: readonly number[]): number[] {
  const steps = Math.ceil(SAMPLES_ALONG / breaks.length);
  return breaks.flatMap((start, index) => {
    const end = breaks[index + 1];
    return end === undefined
      ? [start]
      : Array.from({ length: steps }, (_, step) => start + ((end - start) * step) / steps);
  });
}

/** The surface's boundary and a few iso-curves, as polylines in the front view. */
export function wiresOf(surface: Surface, wanted: number): readonly (readonly Vec[])[] {
  const tolerance = Math.max(wanted, FINEST * measureNet(surface).size);
  const last = known.get(surface);
  if (last && last.tolerance <= tolerance && last.tolerance > tolerance / 16) return last.wires;
  // Half, so that zooming in a little does not flatten again.
  const wires = wireframe(surface, tolerance / 2).map((line) => line.map(([x, y]): Vec => [x, y]));
  known.set(surface, { tolerance: tolerance / 2, wires });
  return wires;
}

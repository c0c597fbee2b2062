import { type Point3, type Surface, surfaceNet, wireframe } from "@tautline/geometry";
import { type Box, boxAround, longerSide, type Vec } from "./box.ts";

/** As a share of the surface's size. Past it, zooming in makes the lines no finer and no costlier. */
const FINEST = 1e-6;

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

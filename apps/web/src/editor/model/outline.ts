import type { ShapeView } from "@tautline/document";
import { type Curve, flatten, type Point } from "@tautline/geometry";
import { type Box, boxAround, type Vec } from "./box.ts";

const polylines = new WeakMap<Curve, { tolerance: number; vertices: Vec[] }>();
const boxes = new WeakMap<ShapeView, Box>();

export function controlPointsOf(shape: ShapeView): Point[] {
  return shape.curves.flatMap(({ curve }) => curve.spec.points);
}

/** The box of the control points, which holds the curves whatever their shape parameters. */
export function controlBox(shape: ShapeView): Box {
  const box = boxes.get(shape) ?? boxAround(controlPointsOf(shape));
  boxes.set(shape, box);
  return box;
}

/** The curve in the plane, as a polyline within `tolerance` of it. */
export function outlineOf(curve: Curve, tolerance: number): readonly Vec[] {
  const known = polylines.get(curve);
  if (known && known.tolerance <= tolerance && known.tolerance > tolerance / 16) return known.vertices;
  const { minX, minY, maxX, maxY } = boxAround(curve.spec.points);
  // Half, so that zooming in a little does not flatten again; the floor bounds the work for a huge curve.
  const coordinates = flatten(curve, Math.max(tolerance / 2, 1e-8 * Math.hypot(maxX - minX, maxY - minY)));
  const vertices: Vec[] = [];
  for (let at = 0; at < coordinates.length; at += curve.dimension) {
    vertices.push([coordinates[at] as number, coordinates[at + 1] as number]);
  }
  polylines.set(curve, { tolerance: tolerance / 2, vertices });
  return vertices;
}

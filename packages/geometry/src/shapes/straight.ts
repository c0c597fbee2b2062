import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import type { Point } from "../spec/types.ts";
import { type Placement, readPlacement, readPositive, readShapePoint } from "./read.ts";

export interface RectangleOptions extends Placement {
  width: number;
  height: number;
}

/** The segment between two points, on the domain 0 to 1. */
export function line(from: Point, to: Point): Curve {
  const start = readShapePoint("from", from);
  return createCurve({ kind: "ah-bezier", points: [start, readShapePoint("to", to, start)] });
}

/** A spline of degree 1, at point `i` when `u = i`. */
export function polyline(points: Point[], { closed = false }: { closed?: boolean } = {}): Curve {
  return createCurve({ kind: "ah-spline", degree: 1, closed, points });
}

/** A closed polyline around `center`, turning from x toward y. */
export function rectangle(options: RectangleOptions): Curve {
  const [x, y] = [readPositive("width", options.width) / 2, readPositive("height", options.height) / 2];
  const corners: Point[] = [
    [-x, -y],
    [x, -y],
    [x, y],
    [-x, y],
  ];
  return polyline(corners.map(readPlacement(options)), { closed: true });
}

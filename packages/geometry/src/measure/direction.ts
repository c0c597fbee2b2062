import { norm } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";

/** The cross product. In 2D it is given as a vector along z. */
export function cross(a: Point, b: Point): [number, number, number] {
  const z = a[0] * b[1] - a[1] * b[0];
  if (a.length === 2 || b.length === 2) return [0, 0, z];
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], z];
}

/** The vector of length 1 along `a`, or zero for zero. */
export function directionOf(a: Point): Point {
  const size = norm(a) || 1;
  return a.map((value) => value / size) as Point;
}

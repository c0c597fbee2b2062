import { GeometryError } from "../error.ts";
import { readNumber, readNumbers } from "../spec/fields.ts";
import type { Point } from "../spec/types.ts";

/** A copy of a point, which must have the dimension of `like` if that is given. */
export function readShapePoint(field: string, value: unknown, like?: Point): Point {
  const dimension = like?.length ?? (Array.isArray(value) && value.length === 3 ? 3 : 2);
  return readNumbers(field, value, dimension, like ? "as the first point has" : "or 3, in space") as Point;
}

export function readPositive(field: string, value: unknown): number {
  const number = readNumber(field, value);
  if (number <= 0) throw new GeometryError(field, `must be positive, got ${number}`);
  return number;
}

export function readNonZero(field: string, value: unknown): number {
  const number = readNumber(field, value);
  if (number === 0) throw new GeometryError(field, "must not be 0");
  return number;
}

/** Where a shape stands. */
export interface Placement {
  /** The shape's origin, `[0, 0]` by default. With a third coordinate, the shape is in space. */
  center?: Point;
  /** Radians about the z axis, from x toward y. */
  rotation?: number;
}

/** Maps a shape's own coordinates to their place. */
export function readPlacement({ center = [0, 0], rotation = 0 }: Placement): (local: Point) => Point {
  const origin = readShapePoint("center", center);
  const [cos, sin] = [Math.cos(readNumber("rotation", rotation)), Math.sin(rotation)];
  return ([x, y, z]: Point): Point => {
    const flat: Point = [origin[0] + (cos * x - sin * y), origin[1] + (sin * x + cos * y)];
    return z === undefined && origin.length === 2 ? flat : [...flat, (origin[2] ?? 0) + (z ?? 0)];
  };
}

import type { Curve } from "../curve/curve.ts";
import { describeValue, GeometryError } from "../error.ts";
import { norm } from "../numeric/vector.ts";
import { readShapePoint } from "../shapes/read.ts";
import type { BasisSpec, Point } from "../spec/types.ts";
import type { Point3 } from "../surface/types.ts";

export function inSpace([x, y, z = 0]: Point): Point3 {
  return [x, y, z];
}

export function readSpacePoint(field: string, value: unknown): Point3 {
  return inSpace(readShapePoint(field, value));
}

export function readVector(field: string, value: unknown): Point3 {
  const vector = readSpacePoint(field, value);
  if (norm(vector) === 0) throw new GeometryError(field, "must have a direction, got a zero vector");
  return vector;
}

export function readCurve(field: string, value: Curve): Curve {
  if (typeof value?.sample === "function") return value;
  throw new GeometryError(field, `must be a curve, as createCurve gives, got ${describeValue(value)}`);
}

/** A curve as one direction of a surface. Its weights stay with the basis. */
export function profileOf(curve: Curve): { basis: BasisSpec; points: Point3[] } {
  const { points, ...basis } = curve.spec;
  return { basis, points: points.map(inSpace) };
}

/** Points even in the parameter, both ends included. */
export function samplesOf(curve: Curve, count: number): Point3[] {
  const [flat, step] = [curve.sample(count), curve.dimension];
  return Array.from({ length: count }, (_, i) => [
    flat[step * i],
    flat[step * i + 1],
    step === 3 ? flat[3 * i + 2] : 0,
  ]);
}

import type { AhSplineSpec } from "@tautline/geometry";

export type Vector = [number, number, number];

/** Where the axes and the origin go. */
export type Affine = readonly [x: Vector, y: Vector, z: Vector, origin: Vector];

/** Every entity becomes splines in space. A flat drawing loses its z at the end. */
export type Spline = Omit<AhSplineSpec, "points"> & { points: Vector[] };

export const ORIGIN: Vector = [0, 0, 0];
export const UP: Vector = [0, 0, 1];

export function scaling(x: number, y: number, z: number, origin = ORIGIN): Affine {
  return [[x, 0, 0], [0, y, 0], [0, 0, z], origin];
}

export function translation(origin: Vector): Affine {
  return scaling(1, 1, 1, origin);
}

export function rotation(degrees: number, origin: Vector): Affine {
  const radians = ((degrees % 360) * Math.PI) / 180;
  // Quarter turns are exact, so that upright lines stay upright.
  const exact = degrees % 90 === 0 ? Math.round : Number;
  const [cos, sin] = [exact(Math.cos(radians)), exact(Math.sin(radians))];
  return [[cos, sin, 0], [-sin, cos, 0], UP, origin];
}

export function apply([x, y, z, origin]: Affine, [a, b, c]: Vector): Vector {
  return [
    x[0] * a + y[0] * b + z[0] * c + origin[0],
    x[1] * a + y[1] * b + z[1] * c + origin[1],
    x[2] * a + y[2] * b + z[2] * c + origin[2],
  ];
}

/** `inner` acts first. */
export function compose(outer: Affine, inner: Affine): Affine {
  const linear: Affine = [outer[0], outer[1], outer[2], ORIGIN];
  return [apply(linear, inner[0]), apply(linear, inner[1]), apply(linear, inner[2]), apply(outer, inner[3])];
}

export function place(map: Affine, spline: Spline): Spline {
  return { ...spline, points: spline.points.map((point) => apply(map, point)) };
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function times([x, y, z]: Vector, factor: number): Vector {
  return [x * factor, y * factor, z * factor];
}

export function difference(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function distance(a: Vector, b: Vector): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

export function direction(vector: Vector): Vector | undefined {
  const length = distance(vector, ORIGIN);
  return length > 0 ? [vector[0] / length, vector[1] / length, vector[2] / length] : undefined;
}

/** The coordinate system of a plane entity, by the format's arbitrary axis algorithm. */
export function objectAxes(extrusion: Vector): Affine {
  const z = direction(extrusion) ?? UP;
  const isNearPole = Math.abs(z[0]) < 1 / 64 && Math.abs(z[1]) < 1 / 64;
  const x = direction(cross(isNearPole ? [0, 1, 0] : UP, z)) ?? ORIGIN;
  return [x, cross(z, x), z, ORIGIN];
}

export type Vector = readonly [x: number, y: number];

/** A line, a quadratic or a cubic, by its two, three or four control points. */
export interface Bezier {
  readonly kind: "bezier";
  readonly points: readonly Vector[];
}

/** Less than half of an ellipse: the affine image of a circular arc that turns through `angle`. */
export interface Arc {
  readonly kind: "arc";
  /** Its start, the point where its end tangents meet, and its end. */
  readonly points: readonly [Vector, Vector, Vector];
  readonly angle: number;
}

export type Segment = Bezier | Arc;

export interface Subpath {
  /** At least one. Each starts where the last ended. */
  readonly segments: readonly Segment[];
  readonly closed: boolean;
}

export function startOf({ points }: Segment): Vector {
  return points[0] as Vector;
}

export function endOf({ points }: Segment): Vector {
  return points.at(-1) as Vector;
}

export function difference(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1]];
}

export function distance(a: Vector, b: Vector): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** `from + times · step` */
export function advance(from: Vector, step: Vector, times: number): Vector {
  return [from[0] + times * step[0], from[1] + times * step[1]];
}

export function between(from: Vector, to: Vector, share: number): Vector {
  return advance(from, difference(to, from), share);
}

/** A distance among these points that is no more than the rounding of a few operations on them. */
export function roundingAmong(points: readonly Vector[]): number {
  const first = points[0] as Vector;
  const size = points.reduce((most, point) => Math.max(most, distance(point, first)), 0);
  return 1e-13 * size + 16 * Number.EPSILON * Math.hypot(...first);
}

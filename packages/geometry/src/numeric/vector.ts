import type { Point } from "../spec/types.ts";

// Both arguments of each function have the same dimension.

export function add(a: Point, b: Point): Point {
  return a.map((value, axis) => value + b[axis]) as Point;
}

export function subtract(a: Point, b: Point): Point {
  return a.map((value, axis) => value - b[axis]) as Point;
}

export function scale(a: Point, factor: number): Point {
  return a.map((value) => value * factor) as Point;
}

/** Exactly `a` at 0 and exactly `b` at 1. */
export function lerp(a: Point, b: Point, t: number): Point {
  return a.map((value, axis) => (1 - t) * value + t * b[axis]) as Point;
}

export function dot(a: Point, b: Point): number {
  return a.reduce((sum, value, axis) => sum + value * b[axis], 0);
}

export function norm(a: Point): number {
  return Math.hypot(...a);
}

export function distance(a: Point, b: Point): number {
  return norm(subtract(a, b));
}

/** The diagonal of the points' box: the size that relative tolerances refer to. */
export function sizeOf(points: readonly Point[]): number {
  const [low, high] = [[...points[0]] as Point, [...points[0]] as Point];
  for (const point of points) {
    for (let axis = 0; axis < point.length; axis++) {
      low[axis] = Math.min(low[axis], point[axis]);
      high[axis] = Math.max(high[axis], point[axis]);
    }
  }
  return distance(low, high);
}

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  let product = 0;
  let squaredLength = 0;
  for (let axis = 0; axis < a.length; axis++) {
    product += (point[axis] - a[axis]) * (b[axis] - a[axis]);
    squaredLength += (b[axis] - a[axis]) ** 2;
  }
  const along = Math.min(Math.max(product / squaredLength || 0, 0), 1);
  let squared = 0;
  for (let axis = 0; axis < a.length; axis++) {
    squared += (point[axis] - a[axis] - along * (b[axis] - a[axis])) ** 2;
  }
  return Math.sqrt(squared);
}

import type { Point } from "@tautline/geometry";

/** A wandering control polygon, another for each `variant`. */
export function polygon(count: number, variant = 0): Point[] {
  return Array.from({ length: count }, (_, i) => [
    i + Math.sin(1.7 * i + variant),
    5 * Math.cos(2.3 * i + variant) + Math.sin(0.37 * i),
  ]);
}

/** Polygons made beforehand, so that a timed run gets other points than the last at no cost. */
export function changingPolygons(count: number): (run: number) => Point[] {
  const pool = Array.from({ length: 16 }, (_, variant) => polygon(count, variant));
  return (run) => pool[run % pool.length];
}

export function largestGap(actual: ArrayLike<number>, expected: ArrayLike<number>): number {
  return Array.from(actual).reduce(
    (largest, value, at) => Math.max(largest, Math.abs(value - expected[at])),
    0,
  );
}

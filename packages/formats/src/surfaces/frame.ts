import type { Point } from "@tautline/geometry";

export interface Frame {
  readonly centre: readonly number[];
  /** The longest side. */
  readonly size: number;
  /** The greatest size of any coordinate. */
  readonly reach: number;
}

/** The box around control points, which holds their curve or surface. */
export function frameOf(points: readonly (Point | readonly number[])[]): Frame {
  const ranges = [0, 1, 2].map((axis): [number, number] => [
    points.reduce((least, point) => Math.min(least, point[axis] ?? 0), Infinity),
    points.reduce((most, point) => Math.max(most, point[axis] ?? 0), -Infinity),
  ]);
  return {
    centre: ranges.map(([low, high]) => (low + high) / 2),
    size: Math.max(...ranges.map(([low, high]) => high - low)),
    reach: Math.max(...ranges.flat().map(Math.abs)),
  };
}

/** Points this near are equal but for rounding. */
export function weldingGap({ size, reach }: Frame): number {
  return Math.max(1e-10 * size, 1e-14 * reach);
}

type Points = readonly (readonly number[])[];

export function coincide(a: Points, b: Points, gap: number): boolean {
  return (
    a.length === b.length &&
    a.every((point, at) => point.every((value, axis) => Math.abs(value - (b[at]?.[axis] ?? 0)) <= gap))
  );
}

import { intervalAt } from "../basis/basis.ts";
import type { Direction, Point3, Surface } from "./types.ts";

export function cross(a: Point3, b: Point3): Point3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function times(a: Point3, factor: number): Point3 {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

/** Zero stays zero. */
export function unit(a: Point3): Point3 {
  const size = Math.hypot(a[0], a[1], a[2]) || 1;
  return [a[0] / size, a[1] / size, a[2] / size];
}

/** The length of the patch that holds a parameter, signed to point toward its farther side. */
export function inward(surface: Surface, direction: Direction, at: number): number {
  const breaks = surface.breaks[direction];
  const index = intervalAt(breaks, at);
  const [start, end] = [breaks[index], breaks[index + 1]];
  return at - start <= end - at ? end - start : start - end;
}

/**
 * How far two tangents are from vanishing or lining up: 1 for equal ones at right angles, and 0 at a pole.
 * Each is measured over its whole domain, so that the scale of the knots counts for nothing.
 */
export function regularity({ domain }: Surface, alongU: Point3, alongV: Point3): number {
  const a = Math.hypot(...alongU) * (domain.u[1] - domain.u[0]);
  const b = Math.hypot(...alongV) * (domain.v[1] - domain.v[0]);
  const sine = Math.hypot(...cross(unit(alongU), unit(alongV)));
  return (sine * Math.min(a, b)) / Math.max(a, b) || 0;
}

/** Limits are taken along a line into the patch with this slope, which no symmetry of a net is likely to share. */
export const APPROACH_SLOPE = Math.SQRT1_2;

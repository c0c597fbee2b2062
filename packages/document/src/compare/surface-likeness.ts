import type { Direction, Point, SurfaceSpec } from "@tautline/geometry";
import { deepEqual } from "fast-equals";
import { DIRECTIONS, type Parameters, partsOf, type SurfaceParts } from "../layout/surface-net.ts";
import { alphaOf, noiseOf, samePoints } from "./likeness.ts";

/** Its parts with a z on every point, since one that is left out is 0. */
export function partsInSpace(spec: SurfaceSpec): SurfaceParts {
  const parts = partsOf(spec);
  return { ...parts, points: parts.points.map(([x, y, z = 0]) => [x, y, z]) };
}

export function sameParameters(first: Parameters, second: Parameters): boolean {
  return deepEqual(alphaOf(first), alphaOf(second)) && deepEqual(first.matrix, second.matrix);
}

export function weightAt({ weights }: SurfaceParts, index: number): number {
  return weights?.[index] ?? 1;
}

/** Whether nothing but the shape parameters can differ. */
export function sameSurfaceNet(first: SurfaceParts, second: SurfaceParts, noise: number): boolean {
  return (
    samePoints(first.points, second.points, noise) &&
    deepEqual(first.form, second.form) &&
    first.points.every((_, index) => weightAt(first, index) === weightAt(second, index))
  );
}

export function sameSurface(
  first: SurfaceParts,
  second: SurfaceParts,
  noise: number = noiseOf([first, second]),
): boolean {
  return (
    sameSurfaceNet(first, second, noise) &&
    sameParameters(first.u, second.u) &&
    sameParameters(first.v, second.v)
  );
}

/** The direction in which a tensor's rows now run backwards. */
export function reversedIn(before: SurfaceParts, after: SurfaceParts, noise: number): Direction | undefined {
  const { columns, count } = before.form as { columns?: number; count: number };
  if (!columns || after.form.columns !== columns || samePoints(before.points, after.points, noise))
    return undefined;
  return DIRECTIONS.find((direction) => {
    const mirrored = before.points.map((_, index) => {
      const column = index % columns;
      const at = direction === "u" ? count - columns - index + 2 * column : index + columns - 1 - 2 * column;
      return before.points[at] as Point;
    });
    return samePoints(mirrored, after.points, noise);
  });
}

/** Whether the old control points have no counterparts, as after a new knot, an elevation or a reversal. */
export function isRelaid(before: SurfaceParts, after: SurfaceParts, noise: number): boolean {
  return !deepEqual(before.form, after.form) || reversedIn(before, after, noise) !== undefined;
}

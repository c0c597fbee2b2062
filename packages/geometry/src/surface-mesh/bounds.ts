import type { Point3, Surface } from "../surface/types.ts";
import { leastOver } from "./search.ts";

/** The least box along the axes that holds the surface, to rounding. */
export function surfaceBounds(surface: Surface): { min: Point3; max: Point3 } {
  const extreme = (axis: number, sign: number): number => {
    const gradient: Point3 = [0, 0, 0];
    gradient[axis] = sign;
    return leastOver(surface, {
      value: (point: Point3): number => sign * point[axis],
      floor: (boxes: Float64Array, at: number): number => sign * boxes[at + axis + (sign > 0 ? 0 : 3)],
      gradient: (): Point3 => gradient,
      bend: 0,
    }).point[axis];
  };
  const corner = (sign: number): Point3 => [extreme(0, sign), extreme(1, sign), extreme(2, sign)];
  return { min: corner(1), max: corner(-1) };
}

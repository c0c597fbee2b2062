import { describeValue, GeometryError } from "../error.ts";
import { distance } from "../numeric/vector.ts";
import { readNumber } from "../spec/fields.ts";
import type { Point } from "../spec/types.ts";
import type { Point3, Surface } from "../surface/types.ts";
import { leastOver, type Objective } from "./search.ts";

export interface NearestOnSurface {
  u: number;
  v: number;
  point: Point3;
  distance: number;
}

/** The nearest point of the whole surface. A point without z lies at z = 0. */
export function nearestOnSurface(surface: Surface, point: Point): NearestOnSurface {
  if (!Array.isArray(point) || (point.length !== 2 && point.length !== 3)) {
    throw new GeometryError("point", `must be [x, y] or [x, y, z], got ${describeValue(point)}`);
  }
  const [x, y, z = 0] = Array.from(point, (value, axis) => readNumber(`point[${axis}]`, value));
  return nearestOrWithin(surface, [x, y, z], 0);
}

/** The nearest point, or the first found that is no farther than `enough`. */
export function nearestOrWithin(surface: Surface, target: Point3, enough: number): NearestOnSurface {
  const [x, y, z] = target;
  const halfSquare: Objective = {
    value: (point: Point3): number => ((point[0] - x) ** 2 + (point[1] - y) ** 2 + (point[2] - z) ** 2) / 2,
    gradient: (point: Point3): Point3 => [point[0] - x, point[1] - y, point[2] - z],
    bend: 1,
    floor(boxes: Float64Array, at: number): number {
      let sum = 0;
      for (let axis = 0; axis < 3; axis++) {
        sum += Math.max(boxes[at + axis] - target[axis], target[axis] - boxes[at + axis + 3], 0) ** 2;
      }
      return sum / 2;
    },
  };
  const { u, v, point } = leastOver(surface, halfSquare, enough ** 2 / 2);
  return { u, v, point, distance: distance(point, target) };
}

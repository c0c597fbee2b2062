import { type Placement, type SpaceMap, toSpaceMap } from "@tautline/document";
import type { Point } from "@tautline/geometry";
import type { Box, Vec } from "../model/box.ts";

/** The unit vector at this many degrees, exact on the axes, so that a quarter turn adds no rounding. */
export function directionAt(degrees: number): Vec {
  const radians = ((degrees % 360) * Math.PI) / 180;
  const direction: Vec = [Math.cos(radians), Math.sin(radians)];
  return degrees % 90 === 0 ? (direction.map((value) => Math.round(value) + 0) as Vec) : direction;
}

export function translation([dx, dy]: Vec): Placement {
  return [1, 0, 0, 1, dx, dy];
}

export function scaling([x, y]: Vec, [sx, sy]: Vec): Placement {
  return [sx, 0, 0, sy, x - sx * x, y - sy * y];
}

/** Anticlockwise. */
export function rotation([x, y]: Vec, degrees: number): Placement {
  const [cos, sin] = directionAt(degrees);
  return [cos, sin, 0 - sin, cos, x - cos * x + sin * y, y - sin * x - cos * y];
}

/** A map that scales x and y alike scales z too, so that a shape in space keeps its proportions. */
export function withDepth(map: Placement): SpaceMap {
  const [a, b, c, d] = map;
  const [along, across] = [Math.hypot(a, b), Math.hypot(c, d)];
  const uniform =
    Math.abs(along - across) <= 1e-9 * along && Math.abs(a * c + b * d) <= 1e-9 * along * across;
  return toSpaceMap(map, uniform && Math.abs(along - 1) > 1e-12 ? along : 1);
}

/** Keeps z. */
export function placed([a, b, c, d, e, f]: Placement, [x, y, ...depth]: Point): Point {
  return [a * x + c * y + e, b * x + d * y + f, ...depth] as Point;
}

/** The place at these fractions of the box's width and height, from its bottom left. */
export function placeIn({ minX, minY, maxX, maxY }: Box, [across, up]: Vec = [0.5, 0.5]): Vec {
  return [minX * (1 - across) + maxX * across, minY * (1 - up) + maxY * up];
}

/** Width and height. What is only rounding, as across a level line, counts as none. */
export function sizeOf({ minX, minY, maxX, maxY }: Box): Vec {
  const noise = 1e-12 * Math.max(...[minX, minY, maxX, maxY].map(Math.abs));
  return [maxX - minX, maxY - minY].map((size) => (size > noise ? size : 0)) as Vec;
}

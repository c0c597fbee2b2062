import type { Point, Point3 } from "@tautline/geometry";
import { deepEqual } from "fast-equals";
import { compose, invert, isPlacement, type Placement, place } from "./placement.ts";

type Row = readonly [x: number, y: number, z: number, shift: number];

/** A map of space: each row gives one coordinate of the image. */
export type SpaceMap = readonly [Row, Row, Row];

/** What a shape's placement holds: six numbers for as long as its moves have left z alone. */
export type Pose = Placement | SpaceMap;

function isFlat(pose: Pose): pose is Placement {
  return pose.length === 6;
}

export function toSpaceMap(pose: Pose, depthScale = 1): SpaceMap {
  if (!isFlat(pose)) return pose;
  const [a, b, c, d, e, f] = pose;
  return [
    [a, c, 0, e],
    [b, d, 0, f],
    [0, 0, depthScale, 0],
  ];
}

/** What the map does to the plane z = 0, seen from the front. */
export function frontOf(pose: Pose): Placement {
  if (isFlat(pose)) return pose;
  const [[a, c, , e], [b, d, , f]] = pose;
  return [a, b, c, d, e, f];
}

/** The same map as six numbers, if it leaves z alone. */
export function simplest(pose: Pose): Pose {
  const front = frontOf(pose);
  return samePose(toSpaceMap(front), pose) ? front : pose;
}

export function placeInSpace(pose: Pose, point: Point): Point3 {
  const [x, y, z = 0] = point;
  if (isFlat(pose)) return place(pose, [x, y, z]) as Point3;
  const along = (row: Row): number => row[0] * x + row[1] * y + row[2] * z + row[3];
  return [along(pose[0]), along(pose[1]), along(pose[2])];
}

/** A point without z stays without. */
export function placeBy(pose: Pose, point: Point): Point {
  return point.length === 2 ? place(frontOf(pose), point) : placeInSpace(pose, point);
}

/** `inner`, then `outer`. */
export function composePoses(outer: Pose, inner: Pose): Pose {
  if (isFlat(outer) && isFlat(inner)) return compose(outer, inner);
  const [first, second, third] = toSpaceMap(inner);
  const times = ([x, y, z, shift]: Row): Row => {
    const at = (column: 0 | 1 | 2 | 3): number => x * first[column] + y * second[column] + z * third[column];
    return [at(0), at(1), at(2), at(3) + shift];
  };
  const rows = toSpaceMap(outer);
  return [times(rows[0]), times(rows[1]), times(rows[2])];
}

function adjugate([[a, b, c], [d, e, f], [g, h, i]]: SpaceMap): [Point3, Point3, Point3] {
  return [
    [e * i - f * h, c * h - b * i, b * f - c * e],
    [f * g - d * i, a * i - c * g, c * d - a * f],
    [d * h - e * g, b * g - a * h, a * e - b * d],
  ];
}

export function determinant(map: SpaceMap): number {
  const [first, second, third] = adjugate(map);
  return map[0][0] * first[0] + map[0][1] * second[0] + map[0][2] * third[0];
}

export function invertPose(pose: Pose): Pose {
  if (isFlat(pose)) return invert(pose);
  const volume = determinant(pose);
  const row = ([x, y, z]: Point3): Row => [
    x / volume,
    y / volume,
    z / volume,
    -(x * pose[0][3] + y * pose[1][3] + z * pose[2][3]) / volume,
  ];
  const [first, second, third] = adjugate(pose);
  return [row(first), row(second), row(third)];
}

export function isSpaceMap(value: unknown): value is SpaceMap {
  const isRow = (row: unknown): boolean =>
    Array.isArray(row) && row.length === 4 && row.every(Number.isFinite);
  return Array.isArray(value) && value.length === 3 && value.every(isRow);
}

/** A map whose inverse loses no more than about three digits. */
export function isPose(value: unknown): value is Pose {
  if (!isSpaceMap(value)) return isPlacement(value);
  const size = Math.hypot(...value.flatMap((row) => row.slice(0, 3)));
  const condition = (size * Math.hypot(...adjugate(value).flat())) / Math.abs(determinant(value));
  return size > 1e-3 && size < 2e3 && condition < 2e3;
}

export function samePose(first: Pose, second: Pose): boolean {
  return deepEqual(first, second);
}

/** The map for a position that was written under another placement; none if the shape has not moved since. */
export function moveSince(under: Pose, placement: Pose): Pose | undefined {
  return samePose(under, placement) ? undefined : composePoses(placement, invertPose(under));
}

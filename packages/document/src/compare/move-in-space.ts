import type { Point, Point3 } from "@tautline/geometry";
import { mapShapePoints } from "../geometry.ts";
import { IDENTITY } from "../layout/placement.ts";
import { composePoses, invertPose, isPose, type Pose, placeInSpace, type SpaceMap } from "../layout/pose.ts";
import { fromParts, partsOf, type SurfaceParts } from "../layout/surface-net.ts";
import { gapBetween, samePoint } from "./likeness.ts";
import { isRelaid } from "./surface-likeness.ts";
import { anyStayed, best, findMap, type Guess, type Pair } from "./whole-move.ts";

function between(from: Point, to: Point): Point3 {
  return [to[0] - from[0], to[1] - from[1], (to[2] ?? 0) - (from[2] ?? 0)];
}

function cross([a, b, c]: Point3, [d, e, f]: Point3): Point3 {
  return [b * f - c * e, c * d - a * f, a * e - b * d];
}

/** The map that takes the unit cube's corner and its neighbours to these points. Without the last, it stands upright. */
function frame([origin, first, second, third]: Point[]): SpaceMap {
  const corner = origin as Point;
  const [along, across] = [between(corner, first as Point), between(corner, second as Point)];
  const normal = cross(along, across);
  const length = Math.sqrt(Math.hypot(...normal));
  const up = third ? between(corner, third) : normal.map((value) => value / length);
  const row = (axis: 0 | 1 | 2): SpaceMap[0] => [
    along[axis],
    across[axis],
    up[axis] as number,
    corner[axis] ?? 0,
  ];
  return [row(0), row(1), row(2)];
}

/** The shift, the similarity and the affine map that one, three and four well-spread pairs fix. */
function guessFrom(pairs: readonly Pair[]): Guess<Pose>[] {
  const first = pairs[0] as Pair;
  const [from, to] = first;
  const far = best(pairs, (point) => gapBetween(from, point));
  const normalWith = (point: Point): Point3 => cross(between(from, far[0]), between(from, point));
  const aside = best(pairs, (point) => Math.hypot(...normalWith(point)));
  const normal = normalWith(aside[0]);
  const above = best(pairs, (point) =>
    Math.abs(between(from, point).reduce((sum, value, axis) => sum + value * (normal[axis] as number), 0)),
  );
  const through = (...chosen: Pair[]): Guess<Pose> => ({
    map: composePoses(frame(chosen.map((pair) => pair[1])), invertPose(frame(chosen.map((pair) => pair[0])))),
    fixedBy: chosen.length,
  });
  const [x, y, z] = between(from, to);
  const shift: SpaceMap = [
    [1, 0, 0, x],
    [0, 1, 0, y],
    [0, 0, 1, z],
  ];
  return [{ map: shift, fixedBy: 1 }, through(first, far, aside), through(first, far, aside, above)];
}

export function placeSurface(parts: SurfaceParts, pose: Pose): SurfaceParts {
  if (pose === IDENTITY) return parts;
  return partsOf(mapShapePoints({ surface: fromParts(parts) }, (point) => placeInSpace(pose, point)).surface);
}

/** As `wholeMove` does for curves: `IDENTITY` itself if the surface stayed, and undefined if that cannot be told. */
export function surfaceMove(before: SurfaceParts, after: SurfaceParts, noise: number): Pose | undefined {
  // Keyed by position, because the points of a pole are no further evidence.
  const pairs = new Map<string, Pair>();
  if (!isRelaid(before, after, noise)) {
    for (const [index, point] of before.points.entries()) {
      pairs.set(`${point} ${after.points[index]}`, [point, after.points[index] as Point]);
    }
  }
  const fits = (map: Pose, [from, to]: Pair): boolean => samePoint(placeInSpace(map, from), to, noise);
  const map = findMap<Pose>([...pairs.values()], noise, { guessFrom, isValid: isPose, fits });
  return map ?? (anyStayed(before.points, after.points, noise) ? IDENTITY : undefined);
}

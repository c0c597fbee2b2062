import { type CurveSpec, LIMITS, type Point, validateSpec, validateSurfaceSpec } from "@tautline/geometry";
import { type Draft, edit, type Target } from "../draft.ts";
import { EditError } from "../errors.ts";
import { IDENTITY, type Placement } from "../layout/placement.ts";
import {
  composePoses,
  frontOf,
  isPose,
  isSpaceMap,
  type Pose,
  placeBy,
  placeInSpace,
  samePose,
  simplest,
  toSpaceMap,
} from "../layout/pose.ts";
import { placementOf } from "../layout/shape.ts";
import { fromParts, partsOf } from "../layout/surface-net.ts";
import { locateShape, locateSurface } from "./locate.ts";
import { replaceCurves } from "./shapes.ts";
import { replaceSurfaceNet } from "./surfaces.ts";

/** A half turn leaves this much of z, as a share of the curve's size, by rounding alone. */
const ROUNDING = 1e-14;

/** Only the points are new, and all that can be wrong with them is their size. */
function inRange(points: readonly Point[]): boolean {
  return points.every((point) => point.every((value) => Math.abs(value) <= LIMITS.magnitude));
}

function leavesPlane({ points }: CurveSpec, map: Pose): boolean {
  if (points[0]?.length !== 2 || map.length === 6) return false;
  const placed = points.map((point) => placeInSpace(map, point));
  const size = placed.reduce((most, [x, y]) => Math.max(most, Math.abs(x), Math.abs(y)), 0);
  return placed.some(([, , z]) => Math.abs(z) > ROUNDING * size);
}

function transformShape(draft: Draft, id: string, given: Pose): void {
  const fields = locateShape(draft, id);
  const { curves = [], surface, unreadable } = draft.shape(id) ?? {};
  if (unreadable) throw new EditError(`Shape "${id}" cannot be read: ${unreadable}`);
  const specs = curves.map(({ curve }) => curve.spec);
  const lifted = specs.map((spec) => leavesPlane(spec, given));
  const flat = !surface && specs.every(({ points }, index) => points[0]?.length === 2 && !lifted[index]);
  const map = flat ? frontOf(given) : given;
  if (samePose(map, IDENTITY)) return;
  const placement = composePoses(map, placementOf(fields));
  // A map that flattens the shape cannot be inverted, so it goes into the points themselves.
  const intoPoints = !isPose(placement) || lifted.includes(true);
  if (surface) {
    const parts = partsOf(surface.surface.spec);
    const points = parts.points.map((point) => placeInSpace(map, point));
    if (intoPoints || !inRange(points)) {
      replaceSurfaceNet(
        draft,
        locateSurface(draft, id),
        validateSurfaceSpec(fromParts({ ...parts, points })),
      );
    }
  } else {
    const moved = specs.map((spec, index) => {
      const points = spec.points.map((point) => (lifted[index] ? placeInSpace : placeBy)(map, point));
      return inRange(points) ? { ...spec, points } : validateSpec({ ...spec, points });
    });
    if (intoPoints) replaceCurves(draft, id, moved);
  }
  if (!intoPoints) draft.write({ path: ["shapes", id, "placement"], value: placement });
}

/** Moves, scales, rotates, mirrors or shears whole shapes in the front view. It leaves z alone. */
export function transformShapes(target: Target, ids: readonly string[], map: Placement): void {
  edit(target, (draft) => {
    for (const id of ids) transformShape(draft, id, map);
  });
}

/** The same by three rows of four numbers. A curve without z gains it only if it leaves the plane. */
export function transformShapesInSpace(
  target: Target,
  ids: readonly string[],
  map: readonly (readonly number[])[],
): void {
  if (!isSpaceMap(map)) throw new EditError("map: must be three rows of four finite numbers");
  edit(target, (draft) => {
    for (const id of ids) transformShape(draft, id, simplest(toSpaceMap(map)));
  });
}

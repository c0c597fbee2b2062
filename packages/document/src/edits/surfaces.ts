import { LIMITS, type Point3, type SurfaceSpec, validateSurfaceSpec } from "@tautline/geometry";
import { deepEqual } from "fast-equals";
import { type Draft, edit, type Target } from "../draft.ts";
import { EditError } from "../errors.ts";
import { isPoint } from "../layout/net.ts";
import {
  encodePosition,
  encodeSurface,
  encodeSurfaceParameters,
  formOfSurface,
  partsOf,
} from "../layout/surface-net.ts";
import { type LocatedSurface, locateSurface, type SurfaceRef } from "./locate.ts";

export function replaceSurfaceNet(
  draft: Draft,
  { shapeId, placement }: LocatedSurface,
  spec: SurfaceSpec,
): SurfaceRef {
  const net = encodeSurface(spec, placement);
  draft.write({ path: ["shapes", shapeId, "surface"], value: net });
  return { shapeId, surfaceId: formOfSurface(net).id };
}

function specOf(draft: Draft, shapeId: string): SurfaceSpec {
  const shape = draft.shape(shapeId);
  if (!shape?.surface) throw new EditError(`Shape "${shapeId}" cannot be read: ${shape?.unreadable}`);
  return shape.surface.surface.spec;
}

/** Writes only what differs from `present`, or replaces the net if the form does. */
export function writeSurface(
  draft: Draft,
  located: LocatedSurface,
  present: SurfaceSpec,
  spec: SurfaceSpec,
): SurfaceRef {
  const [before, after] = [partsOf(present), partsOf(spec)];
  if (!deepEqual(before.form, after.form)) return replaceSurfaceNet(draft, located, spec);
  const { shapeId, net, form, placement, set } = located;
  const flat = after.points.every(({ length }) => length === 2);
  for (const [index, point] of after.points.entries()) {
    const old = before.points[index] ?? [];
    // A flat net that only gains z = 0 has not moved.
    const same =
      point[0] === old[0] &&
      point[1] === old[1] &&
      (flat ? old.length === 2 : (point[2] ?? 0) === (old[2] ?? 0));
    if (!same) set(`point/${index}`, encodePosition(point, form, placement));
  }
  const wanted = encodeSurfaceParameters(after);
  for (const key of Object.keys(net)) {
    if (key === "form" || key.startsWith("point/") || key in wanted) continue;
    const stillOne = after.weights && key.startsWith("weight/") && net[key] === 1;
    if (!stillOne) set(key, undefined);
  }
  for (const [key, value] of Object.entries(wanted)) if (net[key] !== value) set(key, value);
  return { shapeId, surfaceId: form.id };
}

/**
 * Changes a surface by the least writes, so that a teammate's changes to its other points and shape
 * parameters survive. Returns its reference, which is new only if the form had to change.
 */
export function updateSurface(
  target: Target,
  ref: SurfaceRef,
  change: (spec: SurfaceSpec) => SurfaceSpec,
): SurfaceRef {
  return edit(target, (draft) => {
    const located = locateSurface(draft, ref.shapeId, ref.surfaceId);
    const present = specOf(draft, ref.shapeId);
    return writeSurface(draft, located, present, validateSurfaceSpec(change(present)));
  });
}

/** For an operation that rewrites the whole control net: of two at once, one wins, never a blend. */
export function replaceSurface(target: Target, ref: SurfaceRef, spec: SurfaceSpec): SurfaceRef {
  return edit(target, (draft) =>
    replaceSurfaceNet(draft, locateSurface(draft, ref.shapeId, ref.surfaceId), validateSurfaceSpec(spec)),
  );
}

/** `positions` is keyed by index in `surfaceNet`. The surface is not built, so a frame of a drag is cheap. */
export function moveSurfacePoints(
  target: Target,
  ref: SurfaceRef,
  positions: ReadonlyMap<number, Point3>,
): void {
  edit(target, (draft) => {
    const { form, placement, set } = locateSurface(draft, ref.shapeId, ref.surfaceId);
    for (const [index, position] of positions) {
      if (!Number.isInteger(index) || index < 0 || index >= form.count) {
        throw new EditError(`There is no control point ${index}; the surface has ${form.count}.`);
      }
      if (!isPoint(position) || position.some((value) => Math.abs(value) > LIMITS.magnitude)) {
        throw new EditError(`A control point's coordinates must be numbers of at most ${LIMITS.magnitude}.`);
      }
    }
    for (const [index, position] of positions)
      set(`point/${index}`, encodePosition(position, form, placement));
  });
}

import type { Draft } from "../draft.ts";
import { EditError } from "../errors.ts";
import { type CurveView, decodeNet } from "../layout/net.ts";
import type { Pose } from "../layout/pose.ts";
import { placementOf } from "../layout/shape.ts";
import { formOfSurface } from "../layout/surface-net.ts";
import { type Fields, isFields, type Path } from "../layout/tree.ts";

/** Names one control net. It goes stale when the net is replaced. */
export interface CurveRef {
  readonly shapeId: string;
  readonly curveId: string;
}

export interface LocatedCurve extends CurveView {
  readonly path: Path;
  readonly net: Fields;
  readonly placement: Pose;
  /** Writes one key of the net; undefined deletes it. */
  set(key: string, value: unknown): void;
}

/** Names a surface's control net. It goes stale when the net is replaced. */
export interface SurfaceRef {
  readonly shapeId: string;
  readonly surfaceId: string;
}

export interface LocatedSurface extends Pick<LocatedCurve, "net" | "placement" | "set"> {
  readonly shapeId: string;
  readonly form: ReturnType<typeof formOfSurface>;
}

export function locateShape(draft: Draft, id: string): Fields {
  const fields = draft.read(["shapes", id]);
  if (fields === undefined) throw new EditError(`There is no shape "${id}"; it may have been deleted.`);
  if (!isFields(fields)) throw new EditError(`Shape "${id}" cannot be read; it can only be deleted.`);
  return fields;
}

export function locateCurveAt(draft: Draft, shapeId: string, slot: string): LocatedCurve {
  const path = ["shapes", shapeId, "curves", slot];
  const shape = locateShape(draft, shapeId);
  const net = draft.read(path) as Fields;
  try {
    const placement = placementOf(shape);
    const view = decodeNet(net, placement);
    const set = (key: string, value: unknown): void =>
      draft.write({ path: [...path, key], value, curveId: view.id });
    return { ...view, path, net, placement, set };
  } catch (error) {
    throw new EditError(`Shape "${shapeId}" cannot be read: ${(error as Error).message}`);
  }
}

export function locateCurve(draft: Draft, { shapeId, curveId }: CurveRef): LocatedCurve {
  const { curves } = locateShape(draft, shapeId);
  for (const [slot, net] of Object.entries(isFields(curves) ? curves : {})) {
    if (isFields(net) && isFields(net.form) && net.form.id === curveId)
      return locateCurveAt(draft, shapeId, slot);
  }
  throw new EditError(`Shape "${shapeId}" has no curve "${curveId}"; it may have been replaced.`);
}

export function locateSurface(draft: Draft, shapeId: string, surfaceId?: string): LocatedSurface {
  const shape = locateShape(draft, shapeId);
  const net = shape.surface;
  if (!isFields(net) || !isFields(net.form) || (surfaceId !== undefined && net.form.id !== surfaceId)) {
    throw new EditError(`Shape "${shapeId}" has no surface "${surfaceId}"; it may have been replaced.`);
  }
  try {
    const form = formOfSurface(net);
    const set = (key: string, value: unknown): void =>
      draft.write({ path: ["shapes", shapeId, "surface", key], value, curveId: form.id });
    return { shapeId, net, form, placement: placementOf(shape), set };
  } catch (error) {
    throw new EditError(`Shape "${shapeId}" cannot be read: ${(error as Error).message}`);
  }
}

export function indexOfPoint({ pointIds }: CurveView, pointId: string): number {
  const index = pointIds.indexOf(pointId);
  if (index < 0) throw new EditError(`There is no control point "${pointId}"; it may have been removed.`);
  return index;
}

import { type CurveSpec, type Point, validateSpec } from "@tautline/geometry";
import { nanoid } from "nanoid";
import { edit, type Target } from "../draft.ts";
import { EditError } from "../errors.ts";
import { encodePoint, leastPoints, takesAnyCount } from "../layout/net.ts";
import { orderBetween } from "../layout/order.ts";
import type { Fields } from "../layout/tree.ts";
import { replaceNet, writeCurve } from "./curves.ts";
import { type CurveRef, indexOfPoint, type LocatedCurve, locateCurve } from "./locate.ts";

export interface PointRef extends CurveRef {
  readonly pointId: string;
}

type SplineSpec = Extract<CurveSpec, { kind: "ah-spline" }>;

/** `positions` is keyed by control point id. */
export function movePoints(target: Target, ref: CurveRef, positions: Readonly<Record<string, Point>>): void {
  edit(target, (draft) => {
    const located = locateCurve(draft, ref);
    const points = [...located.curve.spec.points];
    const indices = new Map(located.pointIds.map((id, index) => [id, index]));
    for (const [id, position] of Object.entries(positions)) {
      points[indices.get(id) ?? indexOfPoint(located, id)] = position;
    }
    writeCurve(draft, located, validateSpec({ ...located.curve.spec, points }));
  });
}

function prepareRecount({ curve: { spec }, pointIds, set }: LocatedCurve): SplineSpec {
  if (!takesAnyCount(spec)) {
    throw new EditError(
      "Only a spline on default knots gains or loses single points; replace the curve instead.",
    );
  }
  // A removed point that is shown to make up the least number must not vanish when the number changes.
  for (const id of pointIds) set(`removed/${id}`, undefined);
  return spec as SplineSpec;
}

/** Adds a control point to a spline on default knots, so that it has this index. */
export function addPoint(target: Target, ref: CurveRef, index: number, position: Point): PointRef {
  return edit(target, (draft) => {
    const located = locateCurve(draft, ref);
    const { net, pointIds, placement, set } = located;
    const spec = prepareRecount(located);
    if (!Number.isInteger(index) || index < 0 || index > pointIds.length) {
      throw new EditError(`index must be a whole number from 0 to ${pointIds.length}, not ${index}.`);
    }
    const { alpha, weights } = spec;
    const grown = validateSpec({
      ...spec,
      points: spec.points.toSpliced(index, 0, position),
      alpha: Array.isArray(alpha) ? undefined : alpha,
      weights: weights?.toSpliced(index, 0, 1),
    });
    const orderAt = (at: number): string | null =>
      ((net[`point/${pointIds[at]}`] as Fields | undefined)?.order as string | undefined) ?? null;
    const order = orderBetween(orderAt(index - 1), orderAt(index));
    // Two points added at once at the same place have no index between them; a new net spreads them out.
    if (order === undefined) return addPoint(draft, replaceNet(draft, located, spec), index, position);
    const pointId = nanoid(8);
    set(`point/${pointId}`, encodePoint(order, grown.points[index] as Point, placement));
    return { shapeId: ref.shapeId, curveId: ref.curveId, pointId };
  });
}

/** Removes control points from a spline on default knots. */
export function removePoints(target: Target, ref: CurveRef, pointIds: readonly string[]): void {
  edit(target, (draft) => {
    const located = locateCurve(draft, ref);
    const spec = prepareRecount(located);
    const indices = new Set(pointIds.map((id) => indexOfPoint(located, id)));
    if (spec.points.length - indices.size < leastPoints(spec)) {
      throw new EditError(`This spline needs at least ${leastPoints(spec)} control points.`);
    }
    for (const id of pointIds) located.set(`removed/${id}`, true);
  });
}

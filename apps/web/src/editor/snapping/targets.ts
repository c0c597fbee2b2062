import type { PointRef } from "@tautline/document";
import type { Curve, Point } from "@tautline/geometry";
import { boxAround, distance, type Vec } from "../model/box.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { shapesNear } from "../model/shape-index.ts";
import { idsAmong, pointsAmong } from "../selection/membership.ts";

/** What is being moved or drawn, which must not snap to itself. */
export interface Ignored {
  readonly ignoreShapes?: readonly string[];
  readonly ignorePoints?: readonly PointRef[];
}

const ends = new WeakMap<Curve, Point[]>();

/** They are control points too, unless the curve is an unclamped spline. */
function endsOf(curve: Curve): Point[] {
  const closed = "closed" in curve.spec && curve.spec.closed;
  const found = ends.get(curve) ?? (closed ? [] : curve.domain.map((u) => curve.point(u)));
  ends.set(curve, found);
  return found;
}

/** The nearest control point or curve end of a visible shape, if one is within `reach`. */
export function nearestTarget(
  editor: EditorModel,
  at: Vec,
  reach: number,
  { ignoreShapes = [], ignorePoints = [] }: Ignored,
): Vec | undefined {
  let best: Vec | undefined;
  let gap = reach;
  function consider(point: Point, head = 0): void {
    const away = distance(point, at);
    if (away < gap - head) [best, gap] = [[point[0], point[1]], away];
  }
  for (const shape of shapesNear(editor.design, boxAround([at], reach))) {
    if (idsAmong(ignoreShapes).has(shape.id)) continue;
    for (const { id, curve, pointIds } of shape.curves) {
      const moving = pointsAmong(ignorePoints).get(shape.id)?.get(id);
      for (const [index, point] of curve.spec.points.entries()) {
        if (!moving?.has(pointIds[index] as string)) consider(point);
      }
      // A computed end must be clearly nearer, or its rounding would displace the exact control point.
      if (!moving) for (const end of endsOf(curve)) consider(end, reach / 1000);
    }
  }
  return best;
}

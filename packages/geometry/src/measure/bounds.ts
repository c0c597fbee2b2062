import type { Curve } from "../curve/curve.ts";
import type { Point } from "../spec/types.ts";
import type { BoxTree } from "./box-tree.ts";
import { spansOf } from "./spans.ts";

export interface Bounds {
  min: Point;
  max: Point;
}

/** The least box along the axes that holds the curve, to rounding. */
export function bounds(curve: Curve): Bounds {
  const spans = spansOf(curve);
  const [start, end] = curve.domain.map((u) => curve.point(u));
  const min = start.map((value, axis) => Math.min(value, end[axis])) as Point;
  const max = start.map((value, axis) => Math.max(value, end[axis])) as Point;
  const visit = (box: BoxTree): void => {
    if (min.every((low, axis) => low <= box.min[axis] && box.max[axis] <= max[axis])) return;
    if (box.halves) {
      for (const half of box.halves) visit(half);
      return;
    }
    for (const piece of spans.pieces(box.first)) {
      for (const t of piece.turns) {
        for (const [axis, local] of piece.point(t).entries()) {
          const value = piece.frame.origin[axis] + spans.unit * local;
          // Rounding must not carry the box past the control points.
          min[axis] = Math.min(min[axis], Math.max(value, box.min[axis]));
          max[axis] = Math.max(max[axis], Math.min(value, box.max[axis]));
        }
      }
    }
  };
  visit(spans.tree);
  return { min, max };
}

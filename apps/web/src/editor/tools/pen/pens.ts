import { type CurveKind, type CurveSpec, interpolate, LIMITS, polyline } from "@tautline/geometry";
import { KINDS } from "../../curves/kinds.ts";
import type { Vec } from "../../model/box.ts";
import type { DrawingOptions } from "../drawing-options.ts";

/** A way to make a curve from clicked points. */
export interface Pen {
  readonly hint: string;
  readonly mostPoints: number;
  /** Whether the points are control points off the curve, which a guide joins. */
  readonly showsPolygon: boolean;
  stem(closed: boolean): string;
  /** From two points or more; three or more if closed. */
  curve(points: Vec[], closed: boolean, options: DrawingOptions): CurveSpec;
}

export function kindPen(kind: CurveKind): Pen {
  const { label, mostPoints, canClose, onPolygon } = KINDS[kind];
  return {
    hint: `${label}: click to place the first control point`,
    mostPoints,
    showsPolygon: true,
    stem: () => label,
    curve(points, closed, { degree }) {
      // A kind with no closed form ends where it began.
      const spec = onPolygon(closed && !canClose ? [...points, points[0] as Vec] : points, closed);
      return spec.kind === "ah-spline" ? { ...spec, degree: Math.min(degree, points.length - 1) } : spec;
    },
  };
}

export const THROUGH_PEN: Pen = {
  hint: "Click the first point that the curve passes through",
  mostPoints: LIMITS.points,
  showsPolygon: false,
  stem: () => "Spline",
  // Centripetal parameters and natural ends keep the curve from swinging wide of uneven points.
  curve: (points, closed) =>
    interpolate(points, { closed, parameters: "centripetal", naturalEnds: true }).spec,
};

export const POLYLINE_PEN: Pen = {
  hint: "Polyline: click to place the first corner",
  mostPoints: LIMITS.points,
  showsPolygon: false,
  stem: (closed) => (closed ? "Polygon" : "Polyline"),
  curve: (points, closed) => polyline(points, { closed }).spec,
};

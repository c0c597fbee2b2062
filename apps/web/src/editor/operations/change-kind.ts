import { EditError } from "@tautline/document";
import {
  type AhSplineSpec,
  bezierPieces,
  type Curve,
  type CurveKind,
  type CurveSpec,
  createCurve,
  elevate,
  LIMITS,
  neutralMatrix,
  type Point,
  toNurbs,
  toSpline,
} from "@tautline/geometry";
import { KINDS } from "../curves/kinds.ts";
import { between, isClosed, sizeOf, splineOnPolygon, tensionOf, weightsOf } from "./polygon.ts";

/** Every kind has one: a hyperbolic Bézier curve that no AH spline holds is a rational one. */
export function exactSpline(curve: Curve): Curve {
  return toSpline(curve) ?? toNurbs(curve, 1e-9 * sizeOf(curve.spec) || 1);
}

/** The curve as one AH Bézier curve if it is one, and otherwise the one on its control polygon. */
function asBezier(curve: Curve): Pick<AhSplineSpec, "points" | "weights"> & { alpha: number } {
  const [piece, another] = bezierPieces(exactSpline(curve));
  const { spec } = piece && !another ? piece : curve;
  const looped = <Item>(items: Item[]): Item[] => (isClosed(spec) ? [...items, items[0] as Item] : items);
  const weights = weightsOf(spec);
  return {
    points: looped(spec.points),
    alpha: tensionOf(spec),
    ...(weights && { weights: looped(weights) }),
  };
}

/** One more point, which keeps the shape of a plain Bézier curve. */
function elevated(points: Point[]): Point[] {
  const count = points.length;
  const inner = points.slice(1).map((point, i) => between(point, points[i] as Point, (i + 1) / count));
  return [points[0] as Point, ...inner, points.at(-1) as Point];
}

/** The same shape in another kind where there is one, and otherwise that kind on the same control polygon. */
export function changeKind(curve: Curve, kind: CurveKind): CurveSpec {
  if (kind === "ah-spline") return exactSpline(curve).spec;
  // Its rational form would serve no kind but the one with weights.
  const bezier =
    curve.spec.kind === "hyperbolic-bezier" && kind === "quasi-bezier"
      ? { points: curve.spec.points, alpha: 0, weights: undefined }
      : asBezier(curve);
  const { points, weights, alpha } = bezier;
  if (points.length > LIMITS.degree + 1) {
    throw new EditError(
      `A ${KINDS[kind].label} curve has at most ${LIMITS.degree + 1} control points, and this one needs ${points.length}. Simplify or split it first.`,
    );
  }
  if (kind === "ah-bezier") return { kind, ...bezier };
  if (kind === "quasi-bezier") {
    const polygon = points.length > 2 ? points : elevated(points);
    const matrix = neutralMatrix(Math.min(polygon.length, LIMITS.degree), polygon.length - 1);
    return { kind, points: polygon, matrix };
  }
  if (points.length === 3 && weights && alpha === 0) {
    // A conic's middle weight, with 1 at its ends, is cosh(α/2).
    const [first, middle, last] = weights as [number, number, number];
    return { kind, points, alpha: 2 * Math.acosh(Math.max(1, middle / Math.sqrt(first * last))) };
  }
  return { kind, points: points.length % 2 === 1 ? points : elevated(points), alpha: Math.max(0, alpha) };
}

/** On the same control points if they are enough; if not, by elevation, which keeps the shape. */
export function withDegree(spec: AhSplineSpec, degree: number): CurveSpec {
  if (degree < spec.degree || degree < spec.points.length) return splineOnPolygon(spec, degree);
  let curve = createCurve(spec);
  for (let reached = spec.degree; reached < degree; reached++) curve = elevate(curve);
  return curve.spec;
}

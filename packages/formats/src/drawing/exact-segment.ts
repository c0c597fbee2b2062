import { type AhBezierSpec, type CurveSpec, createCurve, elevate, type Point } from "@tautline/geometry";
import {
  advance,
  between,
  difference,
  distance,
  roundingAmong,
  type Segment,
  type Vector,
} from "./segment.ts";

/** The line, quadratic, cubic or elliptical arc that a piece of a plane curve is, if it is one. */
export function exactSegment(piece: CurveSpec): Segment | undefined {
  const points = piece.points as Vector[];
  const [start, end] = [points[0] as Vector, points.at(-1) as Vector];
  if (points.length <= 2 || isStraight(points)) return { kind: "bezier", points: [start, end] };
  if (piece.kind !== "ah-bezier") return undefined;
  if (points.length === 3) return conic(piece);
  const { alpha = 0, weights = [] } = piece;
  if (alpha > 0 || weights.some((weight) => weight !== weights[0])) return undefined;
  if (alpha === 0 && points.length === 4) return { kind: "bezier", points };
  const lowered = lower(piece);
  return lowered && exactSegment(lowered);
}

/** A curve lies in the hull of its control points, so if they lie on its chord it is that chord. */
function isStraight(points: readonly Vector[]): boolean {
  const [start, end] = [points[0] as Vector, points.at(-1) as Vector];
  const [chord, rounding] = [difference(end, start), roundingAmong(points)];
  return points.every((point) => {
    const [x, y] = difference(point, start);
    const share = (x * chord[0] + y * chord[1]) / (chord[0] ** 2 + chord[1] ** 2) || 0;
    return distance(point, between(start, end, Math.min(1, Math.max(0, share)))) <= rounding;
  });
}

/** Alpha and the weights together give one weight for the middle point, and that tells the kind of conic. */
function conic({ points: given, alpha = 0, weights = [] }: AhBezierSpec): Segment | undefined {
  const points = given as unknown as [Vector, Vector, Vector];
  const [first = 1, middle = 1, last = 1] = weights;
  const ratio = middle / (Math.sqrt(first) * Math.sqrt(last));
  if (alpha < 0 && ratio === 1) return { kind: "arc", points, angle: -alpha };
  const weight = ratio * (alpha < 0 ? Math.cos(alpha / 2) : Math.cosh(alpha / 2));
  if (Math.abs(weight - 1) <= 4 * Number.EPSILON) return { kind: "bezier", points };
  // Nearer to half a turn, the angle keeps too few digits of the weight.
  return weight < 1 && weight > 1e-4 ? { kind: "arc", points, angle: 2 * Math.acos(weight) } : undefined;
}

/** The cubic or the arc that a piece was elevated from, as happens when curves are joined. */
function lower(piece: AhBezierSpec): AhBezierSpec | undefined {
  const { alpha = 0 } = piece;
  const curve = createCurve(piece);
  const points = piece.points as Vector[];
  const [start, end] = [points[0] as Vector, points.at(-1) as Vector];
  const [leaving, arriving] = [curve.derivative(0) as Vector, curve.derivative(1) as Vector];
  const handles =
    alpha === 0
      ? [advance(start, leaving, 1 / 3), advance(end, arriving, -1 / 3)]
      : [advance(start, leaving, Math.tan(alpha / 2) / alpha)];
  const lowered: AhBezierSpec = { kind: "ah-bezier", alpha, points: [start, ...handles, end] as Point[] };
  const rounding = points.length * roundingAmong(points);
  let raised = createCurve(lowered);
  if (distance(raised.point(0.5) as Vector, curve.point(0.5) as Vector) > rounding) return undefined;
  while (raised.spec.points.length < points.length) raised = elevate(raised);
  const isSame = raised.spec.points.every(
    (point, at) => distance(point as Vector, points[at] as Vector) <= rounding,
  );
  return isSame ? lowered : undefined;
}

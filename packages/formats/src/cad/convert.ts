import {
  type AhSplineSpec,
  bezierPieces,
  type Curve,
  convertToNurbs,
  LIMITS,
  type Point,
  subcurve,
  toCubics,
} from "@tautline/geometry";
import { mend, type Position, type Spline, type Trace } from "./spline.ts";

export interface Conversion extends Trace {
  readonly deviation: number;
  /** Whether a curve that NURBS can hold exactly was approximated for the sake of its degree. */
  readonly reduced: boolean;
}

/** CAD takes knots for one if they are much nearer than this share of the domain. */
const NEAREST_KNOTS = 1e-7;

/** Any curve as clamped NURBS of at most the given degree, which is 7 or more. */
export function toSplines(curve: Curve, tolerance: number, greatestDegree: number): Conversion {
  const { curve: nurbs, deviation } = convertToNurbs(curve, tolerance);
  if ((nurbs.spec as AhSplineSpec).degree > greatestDegree) {
    return { ...mend(toCubics(curve, tolerance).map(read)), deviation: tolerance, reduced: true };
  }
  return { ...mend(clampedParts(nurbs).map(read)), deviation, reduced: false };
}

export function inSpace([x, y, z = 0]: Point): Position {
  return [x, y, z];
}

function clampedParts(nurbs: Curve): Curve[] {
  const { degree, closed, knots, points } = nurbs.spec as AhSplineSpec;
  const [start, end] = nurbs.domain;
  const isCrowded = knots?.some((knot, at) => {
    const step = knot - (knots[at - 1] ?? knot);
    return step > 0 && step < NEAREST_KNOTS * (end - start);
  });
  // Bézier pieces keep their shape on any knots.
  if (isCrowded) return bezierPieces(nurbs);
  if (!closed && (!knots || (knots[0] === start && knots.at(-1) === end))) return [nurbs];
  // Opening a closed spline adds points, for which the largest have no room.
  if (points.length + degree <= LIMITS.points) return [subcurve(nurbs, start, end)];
  const half = Math.floor(points.length / 2);
  const middle = knots?.[half] ?? half;
  return [subcurve(nurbs, start, middle), subcurve(nurbs, middle, end)];
}

/** Takes a clamped spline or a Bézier curve, with no alpha. */
function read({ spec }: Curve): Spline {
  const { points, degree = points.length - 1, knots, weights } = spec as Partial<AhSplineSpec> & typeof spec;
  const wholeKnot = (_: unknown, at: number): number => Math.max(0, Math.min(at, points.length) - degree);
  return {
    degree,
    points: points.map(inSpace),
    knots: knots ?? Array.from({ length: points.length + degree + 1 }, wholeKnot),
    weights: weights ?? points.map(() => 1),
  };
}

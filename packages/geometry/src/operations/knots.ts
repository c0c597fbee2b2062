import type { Curve } from "../curve/curve.ts";
import { describeValue, GeometryError } from "../error.ts";
import { insertKnots } from "../kinds/ah-spline/insertion.ts";
import { type Spline, spanIndices, toStretch } from "../kinds/ah-spline/stretch.ts";
import { checkResultCount, pack, readParameter, unpack } from "./net.ts";

/**
 * The same curve as an `ah-spline` with one more knot and point. A knot may stand `degree + 1` times at most.
 * Throws for a curve that `toSpline` cannot convert.
 */
export function insertKnot(curve: Curve, u: number): Curve {
  return pack(insertKnots(splineOf(curve), [readParameter(curve, "u", u)], "u"));
}

/** Inserts many knots, in any order, in linear time. Without `knots`, it halves each interval of the domain. */
export function refine(curve: Curve, knots?: readonly number[]): Curve {
  const spline = splineOf(curve);
  if (knots !== undefined && !Array.isArray(knots)) {
    throw new GeometryError("knots", `must be an array of parameters, got ${describeValue(knots)}`);
  }
  const added = knots ?? midpoints(spline);
  checkResultCount(spline.rows.length + added.length);
  const parameters = Array.from(added, (u, i) => readParameter(curve, `knots[${i}]`, u));
  return pack(insertKnots(spline, parameters, "knots"));
}

function splineOf(curve: Curve): Spline {
  const { kind, net } = unpack(curve);
  const spline = kind.toSpline(net);
  if (spline) return spline;
  const rule = `must be one that a spline can hold to take a knot, which this ${net.spec.kind} is not`;
  throw new GeometryError("curve", `${rule}: split or elevate it instead`);
}

function midpoints(spline: Spline): number[] {
  const stretch = toStretch(spline);
  return spanIndices(stretch).flatMap((index) => {
    const { start, end } = stretch.intervals[index];
    const middle = (start + end) / 2;
    return middle > start && middle < end ? [middle] : [];
  });
}

import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { GeometryError } from "../error.ts";
import { LIMITS } from "../limits.ts";
import { checkAlpha } from "../spec/alpha.ts";
import { readNumber, readPoints } from "../spec/fields.ts";
import type { Point } from "../spec/types.ts";
import { assemble, type Part } from "./assemble.ts";
import { findCorners } from "./corners.ts";
import { Frame } from "./frame.ts";
import { readSplineOptions, type SplineOptions } from "./options.ts";
import { withoutRepeats } from "./polyline.ts";
import { longestStep } from "./space.ts";
import { StrokeFitter } from "./stroke.ts";

export interface FitOptions extends SplineOptions {
  /** The least sudden turn, in radians, that is kept as a corner: 0.6 by default, and π for no corners. */
  cornerAngle?: number;
}

/**
 * A least-squares AH spline with few control points that passes within `tolerance` of every point, in order,
 * and exactly through the ends and corners. The tolerance should exceed the points' jitter. A closed curve
 * starts at its first corner, if it has one. Points that no smooth spline within the point limit can follow
 * come back as their polyline, of degree 1.
 */
export function fit(points: readonly Point[], tolerance: number, options: FitOptions = {}): Curve {
  const given = readPoints(points);
  const { degree, alpha, closed } = readSplineOptions(options);
  checkAlpha(alpha, 1);
  const angle = readNumber("cornerAngle", options.cornerAngle ?? 0.6);
  if (angle <= 0 || angle > Math.PI) {
    throw new GeometryError("cornerAngle", `must be above 0 and at most π, got ${angle}`);
  }
  const frame = new Frame(given);
  const budget = frame.budget(tolerance);
  const local = given.map((point) => frame.enter(point));
  const data = withoutRepeats(local, closed, 0);
  const polyline = (): Curve => createCurve({ kind: "ah-spline", degree: 1, points: given, closed });
  if (data.length === 1) return createCurve({ ...polyline().spec, points: [given[0], given[0]] });
  const corners = findCorners(data, budget, angle, closed);
  const periodic = closed && corners.length === 0;
  const parts: Part[] = [];
  let count = closed ? 0 : 1;
  for (const stretch of stretchesOf(data, corners, closed)) {
    const part = new StrokeFitter(stretch, budget, { degree, alpha, closed: periodic }).fit();
    if (!part) return polyline();
    count += part.points.length - (periodic ? 0 : 1);
    if (count > LIMITS.points) return polyline();
    const start = parts.at(-1)?.knots.at(-1) ?? 0;
    const unit = longestStep(part.knots);
    parts.push({ ...part, knots: part.knots.map((knot) => start + knot / unit) });
  }
  return createCurve({ ...assemble(parts, degree, closed, frame), alpha });
}

/** The data from each end or corner to the next, both included. */
function stretchesOf(data: Point[], corners: number[], closed: boolean): Point[][] {
  const first = corners[0] ?? 0;
  const cuts = closed ? [first, ...corners.slice(1), first + data.length] : [0, ...corners, data.length - 1];
  const path = closed ? [...data, ...data] : data;
  return cuts.slice(1).map((cut, i) => path.slice(cuts[i], cut + 1));
}

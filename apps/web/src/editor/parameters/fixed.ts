import type { CurveSpec, Point } from "@tautline/geometry";
import { distance } from "../model/box.ts";

/** Why no shape parameter can change a curve of this form, if none can. */
export function whyFixed(spec: CurveSpec): string | undefined {
  if (spec.points.length < 3) return "A straight line has no shape parameters to change.";
  if (spec.kind === "ah-spline" && spec.degree === 1) {
    return "Straight edges have no shape parameters to change. Raise the degree to give them some.";
  }
  if (spec.kind === "quasi-bezier" && spec.matrix.length <= 3) {
    return "A matrix of degree 2 has no free parameter. Raise the degree to give it some.";
  }
  return undefined;
}

function inLine(points: readonly Point[]): boolean {
  const origin = points[0] as Point;
  const far = points.reduce((a, b) => (distance(b, origin) > distance(a, origin) ? b : a));
  const [dx, dy] = [far[0] - origin[0], far[1] - origin[1]];
  const width = 1e-9 * (dx * dx + dy * dy);
  return points.every(([x, y]) => Math.abs((x - origin[0]) * dy - (y - origin[1]) * dx) <= width);
}

export function whyNotPulled(spec: CurveSpec): string | undefined {
  const straight = "The control points are in line, so no shape parameter can bend this curve.";
  return whyFixed(spec) ?? (inLine(spec.points) ? straight : undefined);
}

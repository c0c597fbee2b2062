import type { AhBezierSpec, AhSplineSpec } from "../../spec/types.ts";
import { splineDerivative } from "../ah-spline/derivative.ts";
import { splineParts } from "../ah-spline/operations.ts";
import { checkResultDegree } from "../degree.ts";
import { cutRows, type Net } from "../net.ts";
import { elevationRatios } from "./elevation.ts";

type Bezier = Net<AhBezierSpec>;

export function bezierToSpline(net: Bezier): Net<AhSplineSpec> {
  return { ...net, spec: { ...net.spec, kind: "ah-spline", degree: net.rows.length - 1 } };
}

export function elevateBezier(net: Bezier): Bezier {
  const degree = net.rows.length - 1;
  checkResultDegree(degree + 1, "elevating");
  const ratios = elevationRatios(degree, net.spec.alpha ?? 0);
  const spec = degree === 1 && net.spec.alpha ? { ...net.spec, alpha: 0 } : net.spec;
  return { ...net, spec, rows: cutRows(net.rows, ratios, ratios.toReversed()) };
}

export function bezierParts(net: Bezier, cuts: readonly number[]): Bezier[] {
  const { alpha } = net.spec;
  return splineParts(bezierToSpline(net), cuts).map(({ rows }, i) => ({
    ...net,
    spec: alpha ? { ...net.spec, alpha: alpha * (cuts[i + 1] - cuts[i]) } : net.spec,
    rows,
  }));
}

export function bezierDerivative(net: Bezier): Bezier {
  const spec = net.rows.length === 2 && net.spec.alpha ? { ...net.spec, alpha: 0 } : net.spec;
  return { ...splineDerivative(bezierToSpline(net)), spec };
}

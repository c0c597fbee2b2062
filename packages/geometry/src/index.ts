export { controlHull } from "./construction/hull.ts";
export { hyperbolicOver } from "./construction/interval.ts";
export {
  type Construction,
  type ConstructionOptions,
  elevationSteps,
  evaluationSteps,
} from "./construction/steps.ts";
export { createCurve } from "./curve/create.ts";
export type { Curve, CurveCell } from "./curve/curve.ts";
export { GeometryError } from "./error.ts";
export { type FitOptions, fit } from "./fit/fit.ts";
export { type InterpolateOptions, interpolate } from "./fit/interpolate.ts";
export { toCubics } from "./fit/to-cubics.ts";
export { convertToNurbs, type NurbsConversion, toNurbs } from "./fit/to-nurbs.ts";
export { flatten } from "./flatten/flatten.ts";
export { elevateMatrix, growMatrix, lambdaMatrix, workedMatrix } from "./kinds/quasi-bezier/families.ts";
export { neutralMatrix, validateMatrix } from "./kinds/quasi-bezier/matrix.ts";
export {
  type MatrixParameter,
  matrixParameters,
  setMatrixParameter,
} from "./kinds/quasi-bezier/parameters.ts";
export { LIMITS } from "./limits.ts";
export { area } from "./measure/area.ts";
export { type Bounds, bounds } from "./measure/bounds.ts";
export { curvature } from "./measure/curvature.ts";
export { deviation } from "./measure/deviation.ts";
export { inflections } from "./measure/inflections.ts";
export { type Intersection, intersections, selfIntersections } from "./measure/intersections.ts";
export { type LeastRadius, leastRadius } from "./measure/least-radius.ts";
export { length, parameterAtLength } from "./measure/length.ts";
export { type Nearest, nearest } from "./measure/nearest.ts";
export { derivativeCurve } from "./operations/derivative.ts";
export { elevate } from "./operations/elevate.ts";
export { close, join, open } from "./operations/join.ts";
export { insertKnot, refine } from "./operations/knots.ts";
export { bezierPieces } from "./operations/pieces.ts";
export { reverse } from "./operations/reverse.ts";
export { split, subcurve } from "./operations/split.ts";
export { toSpline } from "./operations/to-spline.ts";
export { type AffineMap, transform } from "./operations/transform.ts";
export type {
  PassThrough,
  PassThroughOptions,
  PathOptions,
  ReachableRegion,
  RegionOptions,
} from "./paths/paths.ts";
export { passThrough, path, reachableRegion } from "./paths/paths.ts";
export type { Path, Scope } from "./paths/shape-parameters.ts";
export { type CatenaryOptions, catenary } from "./shapes/catenary.ts";
export type { ArcAngles, CircleOptions, EllipseOptions } from "./shapes/ellipse.ts";
export { arcThrough, circle, circleArc, ellipse, ellipseArc } from "./shapes/ellipse.ts";
export { type HyperbolaOptions, hyperbolaArc, hyperbolicSpiral } from "./shapes/hyperbola.ts";
export { type CycloidOptions, cycloid, type HelixOptions, helix } from "./shapes/rolling.ts";
export { line, polyline, type RectangleOptions, rectangle } from "./shapes/straight.ts";
export type {
  AhBezierSpec,
  AhSplineSpec,
  BasisSpec,
  CurveKind,
  CurveSpec,
  HyperbolicBezierSpec,
  Point,
  QuasiBezierSpec,
} from "./spec/types.ts";
export { alphaRange, validateSpec } from "./spec/validate.ts";
export * from "./surface/index.ts";
export type * from "./surface/types.ts";
export * from "./surface-making/index.ts";
export * from "./surface-mesh/index.ts";
export * from "./t-spline/index.ts";

export { createCurve } from "./curve/create.ts";
export type { Curve, CurveCell } from "./curve/curve.ts";
export { GeometryError } from "./error.ts";
export { flatten } from "./flatten/flatten.ts";
export { neutralMatrix } from "./kinds/quasi-bezier/matrix.ts";
export {
  type MatrixParameter,
  matrixParameters,
  setMatrixParameter,
} from "./kinds/quasi-bezier/parameters.ts";
export { LIMITS } from "./limits.ts";
export type {
  AhBezierSpec,
  AhSplineSpec,
  CurveKind,
  CurveSpec,
  HyperbolicBezierSpec,
  Point,
  QuasiBezierSpec,
} from "./spec/types.ts";
export { alphaRange, validateSpec } from "./spec/validate.ts";

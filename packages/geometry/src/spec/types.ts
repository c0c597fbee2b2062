export type Point = [number, number] | [number, number, number];

export interface AhBezierSpec {
  kind: "ah-bezier";
  points: Point[];
  /** Positive is hyperbolic, 0 (the default) polynomial, negative trigonometric. */
  alpha?: number;
  weights?: number[];
}

export interface AhSplineSpec {
  kind: "ah-spline";
  points: Point[];
  degree: number;
  /** One number, or one for each knot interval. */
  alpha?: number | number[];
  /** Open: `points + degree + 1` values. Closed: one period, `points + 1` values. Whole numbers by default. */
  knots?: number[];
  closed?: boolean;
  weights?: number[];
}

export interface HyperbolicBezierSpec {
  kind: "hyperbolic-bezier";
  /** An odd number of them. */
  points: Point[];
  alpha?: number;
}

export interface QuasiBezierSpec {
  kind: "quasi-bezier";
  points: Point[];
  /** `degree + 1` rows, and a column for each point. */
  matrix: number[][];
}

export type CurveSpec = AhBezierSpec | AhSplineSpec | HyperbolicBezierSpec | QuasiBezierSpec;

export type CurveKind = CurveSpec["kind"];

/** A spec without its points. With their count, it fixes a basis. */
export type BasisSpec<Spec extends CurveSpec = CurveSpec> = Spec extends unknown
  ? Omit<Spec, "points">
  : never;

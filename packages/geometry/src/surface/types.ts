import type { BasisSpec, Point } from "../spec/types.ts";

export type Point3 = [x: number, y: number, z: number];

export type Direction = "u" | "v";

export interface TensorSpec {
  kind: "tensor";
  /** Curve specs without points. Their own weights multiply the surface's. */
  u: BasisSpec;
  v: BasisSpec;
  /** `points[i][j]`, with `i` along u. A point without z lies at z = 0. */
  points: Point[][];
  weights?: number[][];
}

/** A cubic AH T-spline. Each control point stands on a vertex of the T-mesh, from which its knots are inferred. */
export interface TSplineSpec {
  kind: "t-spline";
  /** The shape parameters along u and along v. */
  alpha?: number;
  beta?: number;
  mesh: TMeshSpec;
  /** One for each vertex. */
  points: Point[];
  weights?: number[];
}

/**
 * Its faces are rectangles: edges cross only at vertices, and each vertex has edges on two opposite sides.
 * Edges run all along an open boundary, any line whose parameter stands four times, and a closed direction's
 * first line and one more.
 */
export interface TMeshSpec {
  /** The parameter of each line, as a cubic's knots. The two at each end carry no vertex, unless closed. */
  u: number[];
  v: number[];
  /** Then the list is one period, with its end, which is the first line again. */
  closedU?: boolean;
  closedV?: boolean;
  /** Indices into `u` and `v`. */
  vertices: [number, number][];
  /** Indices into `vertices`: neighbours on one line. Round a closed direction an edge runs forward. */
  edges: [number, number][];
}

export type SurfaceSpec = TensorSpec | TSplineSpec;

export type Interval = [start: number, end: number];

/** It never changes. A parameter outside the domain is refused. */
export interface Surface {
  /** A frozen copy of the spec that it was made from, with no defaults added. */
  readonly spec: SurfaceSpec;
  readonly domain: Readonly<Record<Direction, Interval>>;
  /** Strictly rising, with the domain's ends. Between these lines the surface is smooth: those cells are its patches. */
  readonly breaks: Readonly<Record<Direction, readonly number[]>>;
  point(u: number, v: number): Point3;
  /** A partial derivative. On a break it is that of the patch after it, and at the domain's end of the one before. */
  derivative(u: number, v: number, orderU: number, orderV: number): Point3;
  /** Points even in u and v, ends included, coordinates interleaved, v running fastest. Returns `out` if given. */
  grid(countU: number, countV: number, out?: Float64Array): Float64Array;
  /** The same at any rising parameters, for the point or a partial derivative up to the second order. */
  gridAt(us: ArrayLike<number>, vs: ArrayLike<number>, orderU?: number, orderV?: number): Float64Array;
  /** The rectangles of parameters outside which a control point has no effect: several across a closed seam. */
  reach(index: number): Readonly<Record<Direction, Interval>>[];
}

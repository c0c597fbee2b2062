import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { describeValue, GeometryError } from "../error.ts";
import { distance, sizeOf } from "../numeric/vector.ts";
import { readParameter } from "../operations/net.ts";
import { readNumber, readNumbers } from "../spec/fields.ts";
import type { Point } from "../spec/types.ts";
import { alphaShape } from "./alpha/shape.ts";
import { matrixShape } from "./matrix/shape.ts";
import type { Path, Scope, ShapeParameters } from "./shape-parameters.ts";

interface DrawingOptions extends Scope {
  /** How far a chord's middle may stray: by default 1e-3 of the control points' size, and at least 1e-5. */
  tolerance?: number;
}

export interface RegionOptions extends DrawingOptions {
  /** Only what the knot interval at this parameter sweeps, so that a long spline can be done bit by bit. */
  within?: number;
}

export interface PathOptions extends DrawingOptions {
  /** Which of a matrix's `matrixParameters` runs: by default the first. */
  parameter?: number;
}

export interface ReachableRegion {
  /** Closed polygons to fill as one shape by the non-zero rule. They may overlap. In 3D, as seen along z. */
  outlines: Point[][];
}

export interface PassThroughOptions extends Scope {
  /** Prefer a solution near this parameter. In a drag, pass the last result's `u` with its curve. */
  near?: number;
  /**
   * Only follow the curve from `near` and its present parameters. At a high degree that is many times as quick,
   * but it can stop short of a point that some distant solution reaches.
   */
  follow?: boolean;
}

export interface PassThrough {
  curve: Curve;
  u: number;
  /** From the target to `curve.point(u)`. */
  distance: number;
}

const DEFAULT_TOLERANCE = 1e-3;
const LEAST_TOLERANCE = 1e-5;

/** The path of the point at `u` as a shape parameter runs. A local stretch is by default centred on `u`. */
export function path(curve: Curve, u: number, options: PathOptions = {}): Path {
  const at = readParameter(curve, "u", u);
  const shape = shapeOf(curve, { ...options, around: options.around ?? at }, options.parameter);
  return shape.path(at, readTolerance(curve, options.tolerance));
}

/** What the curve sweeps as its alpha runs, whole or local, or as all free entries of its matrix do. */
export function reachableRegion(curve: Curve, options: RegionOptions = {}): ReachableRegion {
  if (options.scope === "local" && options.around === undefined) {
    throw new GeometryError("around", 'must be given when scope is "local"');
  }
  const within = options.within === undefined ? undefined : readParameter(curve, "within", options.within);
  return { outlines: shapeOf(curve, options).outlines(readTolerance(curve, options.tolerance), within) };
}

/**
 * Changes shape parameters only, so that the curve passes through `point` to 1e-9 of its size, or else comes
 * as near as it can. Of several solutions it prefers the one nearest the present parameters and `near`.
 *
 * With no `scope`, a spline moves as a whole if that reaches the point, and otherwise each interval's alpha
 * is searched on its own; a single alpha becomes a list only if that does reach it. A drag should name its
 * scope, which keeps it within `reachableRegion`. A local stretch is by default centred on `near`, or else
 * where the curve is nearest the point.
 */
export function passThrough(curve: Curve, point: Point, options: PassThroughOptions = {}): PassThrough {
  const target = readNumbers("point", point, curve.dimension, "the curve's dimension") as Point;
  const near = options.near === undefined ? undefined : readParameter(curve, "near", options.near);
  if (options.follow && near === undefined)
    throw new GeometryError("near", "must be given to follow from it");
  const shape = shapeOf(curve, options);
  const { spec, u } =
    options.follow && near !== undefined ? shape.follow(target, near) : shape.pull(target, near);
  const pulled = spec === curve.spec ? curve : createCurve(spec);
  return { curve: pulled, u, distance: distance(pulled.point(u), target) };
}

function shapeOf(curve: Curve, { scope, around }: Scope, parameter?: number): ShapeParameters {
  if (scope !== undefined && scope !== "whole" && scope !== "local") {
    throw new GeometryError("scope", `must be "whole" or "local", got ${describeValue(scope)}`);
  }
  const centre = around === undefined ? undefined : readParameter(curve, "around", around);
  const { spec } = curve;
  return "matrix" in spec ? matrixShape(spec, parameter) : alphaShape(spec, { scope, around: centre });
}

function readTolerance({ spec: { points } }: Curve, tolerance: unknown): number {
  const size = sizeOf(points);
  const rounding = 256 * Number.EPSILON * Math.max(...points[0].map(Math.abs));
  if (tolerance === undefined) return Math.max(DEFAULT_TOLERANCE * size, rounding);
  const value = readNumber("tolerance", tolerance);
  if (!(value > 0 && value >= LEAST_TOLERANCE * size)) {
    const rule = `must be positive and at least ${LEAST_TOLERANCE} of the curve's size, ${size}`;
    throw new GeometryError("tolerance", `${rule}, got ${value}`);
  }
  return Math.max(value, rounding);
}

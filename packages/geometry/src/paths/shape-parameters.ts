import type { CurveSpec, Point } from "../spec/types.ts";

/** A curve's shape parameters, told by what they can do to it. */
export interface ShapeParameters {
  path(u: number, tolerance: number): Path;
  outlines(tolerance: number, within: number | undefined): Point[][];
  /** The spec that comes nearest the target, and where. It is the curve's own if nothing need change. */
  pull(target: Point, near: number | undefined): { spec: CurveSpec; u: number };
  /** As `pull`, but with no search beyond what lies downhill. */
  follow(target: Point, near: number): { spec: CurveSpec; u: number };
}

export interface Path {
  /** A polyline over every valid value of the shape parameter, from the least to the greatest. */
  points: Point[];
  /**
   * Where the point is at alpha 0, and where it tends as alpha grows; or at a matrix parameter's two ends.
   * Off the centre of a local stretch, the second is the point at the greatest valid alphas.
   */
  limits: [Point, Point];
  /** The approximate line, which joins the limits, and how far `points` stray from it between them. */
  line: { start: Point; end: Point; deviation: number };
}

export interface Scope {
  /**
   * Which alphas of a spline move. `"whole"`: all of them. One alpha stays one; per-interval alphas each move
   * by the same step of a logarithmic scale, until they meet their bounds, so tauter intervals stay tauter.
   * `"local"`: in that same way, only those of the intervals that shape the span at `around`.
   */
  scope?: "whole" | "local";
  /** The parameter on which a local stretch is centred. Keep it fixed during a drag. */
  around?: number;
}

/** A distance, over the curve's size, that counts as passing through. */
export const REACHED = 2e-10;

/** A distance, over the curve's size, at which a search has nothing left to gain. */
export const SETTLED = 1e-14;

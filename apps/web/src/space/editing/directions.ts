import { type Draft, type SurfaceRef, updateSurface } from "@tautline/document";
import type { BasisSpec, CurveSpec, Direction, Point, SurfaceSpec } from "@tautline/geometry";
import { intervalsOf } from "../../editor/parameters/intervals.ts";
import { alphaAt, gaugeOf, steppedAlpha } from "../../editor/parameters/tension/tension.ts";
import type { SelectedSurface } from "./choosing.ts";

export const DIRECTIONS = ["u", "v"] as const;

/** One direction's basis, as the spec of a curve whose points do not matter, for the controls made for curves. */
export function alongOf(spec: SurfaceSpec, direction: Direction): CurveSpec {
  const some = (length: number): Point[] => Array.from({ length }, (_, index) => [index, 0]);
  if (spec.kind === "tensor") {
    const count = direction === "u" ? spec.points.length : (spec.points[0] as Point[]).length;
    return { ...spec[direction], points: some(count) };
  }
  const knots = spec.mesh[direction];
  const [alpha, closed] =
    direction === "u" ? [spec.alpha, spec.mesh.closedU] : [spec.beta, spec.mesh.closedV];
  return {
    kind: "ah-spline",
    degree: 3,
    knots,
    alpha,
    closed,
    points: some(knots.length - (closed ? 1 : 4)),
  };
}

export function setSurfaceAlpha(draft: Draft, ref: SurfaceRef, direction: Direction, alpha: number): void {
  updateSurface(draft, ref, (spec) =>
    spec.kind === "tensor"
      ? { ...spec, [direction]: { ...spec[direction], alpha } as BasisSpec }
      : { ...spec, [direction === "u" ? "alpha" : "beta"]: alpha },
  );
}

export function changeSurfaceMatrix(
  draft: Draft,
  ref: SurfaceRef,
  direction: Direction,
  change: (matrix: number[][]) => number[][],
): void {
  updateSurface(draft, ref, (spec) => {
    if (spec.kind !== "tensor") return spec;
    const basis = spec[direction];
    return basis.kind === "quasi-bezier"
      ? { ...spec, [direction]: { ...basis, matrix: change(basis.matrix) } }
      : spec;
  });
}

/** The one alpha with which a closed direction turns once round, so that regular polygons give circles. */
export function roundAlpha(along: CurveSpec): number | undefined {
  if (along.kind !== "ah-spline" || !along.closed || along.degree < 2) return undefined;
  const intervals = intervalsOf(along);
  const period = (intervals.at(-1)?.to ?? 0) - (intervals[0]?.from ?? 0);
  return intervals.every(({ from, to }) => to - from < period / 2) ? (-2 * Math.PI) / period : undefined;
}

export function isRound(spec: SurfaceSpec, direction: Direction): boolean {
  const along = alongOf(spec, direction);
  const round = roundAlpha(along);
  const alphas = ["alpha" in along ? (along.alpha ?? 0) : 0].flat();
  return round !== undefined && alphas.every((alpha) => Math.abs(alpha / round - 1) < 1e-9);
}

/** Makes a surface tauter or slacker in both directions, but for a round one. */
export function stepSurfaceTension(draft: Draft, target: SelectedSurface, change: number): void {
  const { spec } = target.surface;
  for (const direction of DIRECTIONS) {
    const gauge = isRound(spec, direction) ? undefined : gaugeOf(alongOf(spec, direction));
    if (!gauge) continue;
    const { scale, length, tension, alpha = alphaAt(scale, length, tension) } = gauge;
    setSurfaceAlpha(draft, target, direction, steppedAlpha(scale, length, alpha, change));
  }
}

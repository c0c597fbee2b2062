import { describeValue, GeometryError } from "../error.ts";
import { type AffineMap, mapPoints } from "../operations/transform.ts";
import type { Point } from "../spec/types.ts";
import { validateSurfaceSpec } from "./create.ts";
import { surfaceKind } from "./kinds.ts";
import { readDirection } from "./read.ts";
import type { Direction, Point3, SurfaceSpec } from "./types.ts";

/** Control points in one list. A tensor's point `[i][j]` has the index `i * countV + j`. */
export interface SurfaceNet {
  points: Point3[];
  /** The surface's own weights, without those of its directions. */
  weights?: number[];
  edges: [number, number][];
}

export function surfaceNet(spec: SurfaceSpec): SurfaceNet {
  const edges = surfaceKind(spec.kind).edges(spec);
  const points = pointsOf(spec).map((point): Point3 => [point[0], point[1], point[2] ?? 0]);
  return spec.weights ? { points, weights: spec.weights.flat(), edges } : { points, edges };
}

/** The indices, in order, of the control points on the line that runs along `direction` through one of them. */
export function netRow(spec: SurfaceSpec, index: number, direction: Direction): number[] {
  return surfaceKind(spec.kind).row(spec, index, readDirection(direction));
}

/** A valid spec with other points or weights, listed as `surfaceNet` lists them. */
export function withNet(
  spec: SurfaceSpec,
  { points, weights }: { points?: readonly Point[]; weights?: readonly number[] },
): SurfaceSpec {
  return validateSurfaceSpec({
    ...spec,
    ...(points !== undefined && { points: arrange(spec, "points", points) }),
    ...(weights !== undefined && { weights: arrange(spec, "weights", weights) }),
  });
}

/** The spec of the image under an affine map. A 2D map leaves z alone. */
export function transformSurface(spec: SurfaceSpec, map: AffineMap): SurfaceSpec {
  return withNet(spec, { points: mapPoints(pointsOf(spec), map) });
}

function pointsOf(spec: SurfaceSpec): Point[] {
  return spec.kind === "tensor" ? ([] as Point[]).concat(...spec.points) : spec.points;
}

/** A flat list in the form that the spec holds it. */
function arrange(spec: SurfaceSpec, field: string, list: readonly unknown[]): readonly unknown[] {
  const width = spec.kind === "tensor" ? spec.points[0].length : 1;
  const count = spec.points.length * width;
  if (!Array.isArray(list) || list.length !== count) {
    const rule = `must be an array of ${count}, one for each control point`;
    throw new GeometryError(field, `${rule}, got ${describeValue(list)}`);
  }
  return spec.kind === "tensor" ? spec.points.map((_, i) => list.slice(i * width, (i + 1) * width)) : list;
}

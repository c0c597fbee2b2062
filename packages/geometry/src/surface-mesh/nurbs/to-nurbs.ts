import { GeometryError } from "../../error.ts";
import { type Row, scaleRow } from "../../kinds/net.ts";
import { SURFACE_LIMITS } from "../../limits.ts";
import { distance } from "../../numeric/vector.ts";
import type { BasisSpec } from "../../spec/types.ts";
import { createSurface } from "../../surface/create.ts";
import type { Direction, Point3, Surface, TensorSpec } from "../../surface/types.ts";
import { tSplineToTensor } from "../../t-spline/index.ts";
import { checkTolerance, DIRECTIONS, extentOf, seedsOf } from "../samples.ts";
import { exactStrip } from "./exact.ts";
import { fittedStrip } from "./fitted.ts";
import { type Strip, transpose } from "./strip.ts";

export interface SurfaceNurbsConversion {
  readonly surface: Surface;
  /** Whether the shape is the same but for rounding. */
  readonly exact: boolean;
  /** A bound on the distance between the two surfaces, from samples, with a margin of a tenth: 0 if exact. */
  readonly deviation: number;
}

/**
 * The surface as a tensor of clamped `ah-spline`s with alpha 0, on the same domain. A direction is exact if it
 * is polynomial, rational or conic; otherwise it is fitted with degree 3 or 5 (7 below 1e-7 of the size). The two
 * sides of a seam, and the whole of a pole, get identical control points.
 */
export function surfaceToNurbs(surface: Surface, tolerance: number): SurfaceNurbsConversion {
  checkTolerance(surface, tolerance);
  const tensor = surface.spec.kind === "tensor" ? surface : tSplineToTensor(surface);
  const { size, magnitude } = extentOf(tensor);
  const rounding = 2e-13 * Math.max(size, magnitude);
  let net = unpackNet(tensor.spec as TensorSpec);
  const stripOf = (direction: Direction): Strip => ({
    spec: net[direction],
    rows: direction === "u" ? net.rows : transpose(net.rows),
  });
  const take = (direction: Direction, { spec, rows }: Strip): void => {
    net = { ...net, [direction]: spec, rows: direction === "u" ? rows : transpose(rows) };
  };

  const inexact: Direction[] = [];
  for (const direction of DIRECTIONS) {
    const exact = exactStrip(stripOf(direction), size, rounding);
    if (exact) take(direction, exact);
    else inexact.push(direction);
  }
  let deviation = 0;
  for (const [done, direction] of inexact.entries()) {
    const strip = stripOf(direction);
    const fitted = fittedStrip(strip, {
      seeds: seedsOf(tensor)[direction],
      size,
      tolerance: (tolerance - deviation) / (inexact.length - done),
      room: Math.min(SURFACE_LIMITS.pointsAlong, SURFACE_LIMITS.points / (strip.rows[0].length / 4)),
    });
    if (!fitted) {
      const limit = `${SURFACE_LIMITS.points} control points, or ${SURFACE_LIMITS.pointsAlong} along ${direction}`;
      throw new GeometryError("tolerance", `must be greater: ${tolerance} needs over ${limit}`);
    }
    take(direction, fitted);
    deviation += fitted.deviation;
  }
  return { surface: createSurface(packNet(net, rounding)), exact: inexact.length === 0, deviation };
}

/** The rows run along u, and hold every weight. */
type HomogeneousNet = Readonly<Record<Direction, BasisSpec>> & { readonly rows: readonly Row[] };

function unpackNet(spec: TensorSpec): HomogeneousNet {
  const { weights: alongU, ...u } = spec.u as BasisSpec & { weights?: number[] };
  const { weights: alongV, ...v } = spec.v as BasisSpec & { weights?: number[] };
  const rows = spec.points.map((line, i) =>
    line.flatMap(([x, y, z = 0], j) =>
      scaleRow([x, y, z, 1], (spec.weights?.[i][j] ?? 1) * (alongU?.[i] ?? 1) * (alongV?.[j] ?? 1)),
    ),
  );
  return { u, v, rows };
}

function packNet({ u, v, rows }: HomogeneousNet, rounding: number): TensorSpec {
  const weights = rows.map((row) => row.filter((_, k) => k % 4 === 3));
  const points = weights.map((line, i) =>
    line.map((weight, j) => rows[i].slice(4 * j, 4 * j + 3).map((value) => value / weight) as Point3),
  );
  closeEdges(points, weights, rounding);
  const isRational = weights.some((line) =>
    line.some((weight) => Math.abs(weight / weights[0][0] - 1) > 1e-13),
  );
  return { kind: "tensor", u, v, points, ...(isRational && { weights }) };
}

/** Takes out the rounding that has parted a pole's control points, or a seam's two sides. */
function closeEdges(points: Point3[][], weights: number[][], rounding: number): void {
  type Place = [i: number, j: number];
  const row = (i: number): Place[] => points[0].map((_, j) => [i, j]);
  const column = (j: number): Place[] => points.map((_, i) => [i, j]);
  const pointOf = ([i, j]: Place): Point3 => points[i][j];
  const weightOf = ([i, j]: Place): number => weights[i][j];
  const copyIfNear = (from: Place[], to: Place[]): boolean => {
    if (to.some((place, k) => distance(pointOf(place), pointOf(from[k])) > rounding)) return false;
    for (const [k, [i, j]] of to.entries()) points[i][j] = pointOf(from[k]);
    return true;
  };
  const pairs = [
    [row(0), row(points.length - 1)],
    [column(0), column(points[0].length - 1)],
  ];
  for (const edge of pairs.flat())
    copyIfNear(
      edge.map(() => edge[0]),
      edge,
    );
  for (const [first, last] of pairs) {
    const alike = last.every((place, k) => Math.abs(weightOf(place) / weightOf(first[k]) - 1) < 1e-13);
    if (copyIfNear(first, last) && alike)
      for (const [k, [i, j]] of last.entries()) weights[i][j] = weightOf(first[k]);
  }
}

import {
  type CurveView,
  type Draft,
  moveSurfacePoints,
  type ShapeView,
  type SurfaceView,
  updateCurve,
  updateSurface,
} from "@tautline/document";
import { type Direction, netRow, type Point, type Point3, surfaceNet, withNet } from "@tautline/geometry";

/** Points nearer together than this share of the net's size are one point: a pole, or a seam. */
const COINCIDENT = 1e-9;

/** The control points of a surface or of a curve, which are edited alike in 3D. */
export interface Net {
  readonly shapeId: string;
  readonly id: string;
  readonly points: readonly Point3[];
  readonly edges: readonly (readonly [number, number])[];
  readonly weights: readonly number[] | undefined;
  row(index: number, direction: Direction): number[];
  /** Gives the net's id afterwards: a flat curve that leaves its plane gets a new one. */
  move(draft: Draft, positions: Map<number, Point3>): string;
  /** Missing where the kind takes no weights. */
  weigh?(draft: Draft, indices: readonly number[], weight: number): void;
}

export interface Extent {
  readonly centre: Point3;
  readonly size: number;
  readonly corners: readonly Point3[];
}

export const inThree = ([x, y, z = 0]: Point): Point3 => [x, y, z];

export function extentOf(points: readonly Point3[]): Extent {
  const min: Point3 = [Infinity, Infinity, Infinity];
  const max: Point3 = [-Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (const axis of [0, 1, 2] as const) {
      min[axis] = Math.min(min[axis], point[axis]);
      max[axis] = Math.max(max[axis], point[axis]);
    }
  }
  return {
    centre: [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2],
    size: Math.max(max[0] - min[0], max[1] - min[1], max[2] - min[2]),
    corners: [min, max],
  };
}

function weighted(
  net: { points: readonly Point[]; weights?: readonly number[] },
  indices: readonly number[],
  weight: number,
): number[] {
  const chosen = new Set(indices);
  return net.points.map((_, index) => (chosen.has(index) ? weight : (net.weights?.[index] ?? 1)));
}

function ofSurface(shapeId: string, { id, surface: { spec } }: SurfaceView): Net {
  const ref = { shapeId, surfaceId: id };
  const { points, edges, weights } = surfaceNet(spec);
  return {
    ...{ shapeId, id, points, edges, weights },
    row: (index, direction) => netRow(spec, index, direction),
    move(draft, positions) {
      moveSurfacePoints(draft, ref, positions);
      return id;
    },
    weigh: (draft, indices, weight) =>
      updateSurface(draft, ref, (now) =>
        withNet(now, { weights: weighted(surfaceNet(now), indices, weight) }),
      ),
  };
}

function ofCurve(shapeId: string, { id, curve: { spec } }: CurveView): Net {
  const ref = { shapeId, curveId: id };
  const count = spec.points.length;
  const closed = "closed" in spec && spec.closed;
  const net: Net = {
    shapeId,
    id,
    points: spec.points.map(inThree),
    edges: Array.from({ length: closed ? count : count - 1 }, (_, index) => [index, (index + 1) % count]),
    weights: "weights" in spec ? spec.weights : undefined,
    row: () => [...spec.points.keys()],
    move(draft, positions) {
      return updateCurve(draft, ref, (now) => {
        const moved = now.points.map((point, index) => positions.get(index) ?? inThree(point));
        const flat = now.points[0]?.length === 2 && moved.every(([, , z]) => z === 0);
        return { ...now, points: flat ? moved.map(([x, y]): Point => [x, y]) : moved };
      }).curveId;
    },
  };
  if (spec.kind !== "ah-spline" && spec.kind !== "ah-bezier") return net;
  return {
    ...net,
    weigh: (draft, indices, weight) =>
      updateCurve(draft, ref, (now) => ({ ...now, weights: weighted(now, indices, weight) })),
  };
}

const known = new WeakMap<ShapeView, Net[]>();

export function netsOf(shape: ShapeView): readonly Net[] {
  const nets =
    known.get(shape) ??
    (shape.surface
      ? [ofSurface(shape.id, shape.surface)]
      : shape.curves.map((view) => ofCurve(shape.id, view)));
  known.set(shape, nets);
  return nets;
}

/** The given points, and every other that stands where one of them does. */
export function withCoincident({ points }: Net, indices: readonly number[]): number[] {
  const cell = COINCIDENT * extentOf(points).size || 1;
  // Two grids, half a cell apart, so that rounding at a cell's wall does not part a pair.
  const keysOf = (point: Point3): string[] =>
    [0.25, 0.75].map((shift) => `${shift} ${point.map((value) => Math.floor(value / cell + shift))}`);
  const places = new Set(indices.flatMap((index) => keysOf(points[index] as Point3)));
  return [...points.keys()].filter((index) => keysOf(points[index] as Point3).some((key) => places.has(key)));
}

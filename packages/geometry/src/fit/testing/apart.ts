import type { Curve } from "../../curve/curve.ts";
import { flatten } from "../../flatten/flatten.ts";
import type { Point } from "../../spec/types.ts";
import { distanceToPolyline } from "../../testing/measure.ts";

export function pointsOn(curve: Curve, count: number): Point[] {
  const [start, end] = curve.domain;
  return Array.from({ length: count }, (_, i) => curve.point(start + ((end - start) * i) / (count - 1)));
}

/** The greatest distance from the points to the curve, to within `accuracy`. */
export function farthest(points: readonly Point[], curve: Curve, accuracy: number): number {
  const polyline = flatten(curve, accuracy);
  return Math.max(...points.map((point) => distanceToPolyline(point, polyline)));
}

/** The distance between two curves, both ways, from the vertices of their polylines: these crowd at bends. */
export function apart(a: Curve, b: Curve, accuracy: number): number {
  const probes = (curve: Curve): Point[] => {
    const polyline = flatten(curve, accuracy);
    const size = curve.dimension;
    const count = polyline.length / size;
    const vertices = Array.from({ length: 100 }, (_, i) => Math.floor((i * count) / 100) * size);
    return [...pointsOn(curve, 50), ...vertices.map((at) => [...polyline.subarray(at, at + size)] as Point)];
  };
  return Math.max(farthest(probes(a), b, accuracy), farthest(probes(b), a, accuracy));
}

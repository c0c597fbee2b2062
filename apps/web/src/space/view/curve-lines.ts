import type { ShapeView } from "@tautline/document";
import { type Curve, flatten, nearest, type Point3 } from "@tautline/geometry";
import { type Color, type Ray, Vector3 } from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import { extentAround, extentOf } from "../extent.ts";
import { diagonalOf, type Extent, middleOf } from "../orbit.ts";
import type { Hit } from "./stage.ts";

export interface Stroke {
  readonly shape: ShapeView;
  readonly color: Color;
}

/** As a share of the curve's size. */
const TOLERANCE = 2e-4;

const polylines = new WeakMap<Curve, readonly Vector3[]>();

function polylineOf(curve: Curve): readonly Vector3[] {
  const known = polylines.get(curve);
  if (known) return known;
  const extent = extentAround(curve.spec.points) as Extent;
  const finest = 1e-11 * Math.hypot(...extent.min, ...extent.max, 1e-60);
  const flat = flatten(curve, Math.max(TOLERANCE * diagonalOf(extent), finest));
  const { dimension } = curve;
  const vertices = Array.from({ length: flat.length / dimension }, (_, index) => {
    const at = index * dimension;
    return new Vector3(flat[at], flat[at + 1], dimension === 3 ? flat[at + 2] : 0);
  });
  polylines.set(curve, vertices);
  return vertices;
}

/** Any number of curves as wide lines, in one draw call. */
export class CurveLines {
  readonly object: LineSegments2;
  #strokes: readonly Stroke[] = [];

  /** The width is in CSS pixels. */
  constructor(linewidth: number) {
    this.object = new LineSegments2(
      new LineSegmentsGeometry(),
      new LineMaterial({ linewidth, vertexColors: true }),
    );
    this.object.visible = false;
  }

  show(strokes: readonly Stroke[]): void {
    const before = this.#strokes;
    const same = ({ shape, color }: Stroke, at: number): boolean =>
      shape === before[at]?.shape && color === before[at].color;
    if (strokes.length === before.length && strokes.every(same)) return;
    this.#strokes = strokes;
    const extent = extentOf(strokes.map(({ shape }) => shape));
    this.object.visible = extent !== undefined;
    if (!extent) return;
    const origin = this.object.position.set(...middleOf(extent));
    const positions: number[] = [];
    const colors: number[] = [];
    for (const { shape, color } of strokes) {
      for (const { curve } of shape.curves) {
        const vertices = polylineOf(curve);
        // Each segment has both its ends.
        for (let end = 1; end < 2 * vertices.length - 1; end++) {
          const { x, y, z } = vertices[end >> 1] as Vector3;
          positions.push(x - origin.x, y - origin.y, z - origin.z);
          colors.push(color.r, color.g, color.b);
        }
      }
    }
    this.object.geometry.dispose();
    this.object.geometry = new LineSegmentsGeometry().setPositions(positions).setColors(colors);
  }

  dispose(): void {
    this.object.geometry.dispose();
    this.object.material.dispose();
  }
}

/** The curve that passes nearest the ray, within `reach` of it and not behind what lies at `depth`. */
export function pickCurve(
  shapes: readonly ShapeView[],
  ray: Ray,
  reach: (point: Vector3) => number,
  depth: number,
): Hit | undefined {
  const point = new Vector3();
  let best: { shapeId: string; curve: Curve; point: Point3; miss: number } | undefined;
  for (const { id, curves } of shapes) {
    for (const { curve } of curves) {
      const vertices = polylineOf(curve);
      for (let at = 1; at < vertices.length; at++) {
        ray.distanceSqToSegment(vertices[at - 1] as Vector3, vertices[at] as Vector3, undefined, point);
        const allowed = reach(point);
        const miss = ray.distanceToPoint(point) / allowed;
        if (miss >= 0 && miss <= (best?.miss ?? 1) && point.distanceTo(ray.origin) <= depth + allowed) {
          best = { shapeId: id, curve, point: point.toArray(), miss };
        }
      }
    }
  }
  if (!best) return undefined;
  const [x, y] = best.point;
  const { u } = nearest(best.curve, best.curve.dimension === 3 ? best.point : [x, y]);
  return { shapeId: best.shapeId, point: best.point, u };
}

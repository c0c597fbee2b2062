import { curvesOf, type ShapeInput, type Style } from "@tautline/document";
import {
  type Curve,
  type CurveSpec,
  createCurve,
  GeometryError,
  type Point,
  type SurfaceSpec,
} from "@tautline/geometry";
import { type Facet, facetsOf, fromCorner } from "./facets.ts";

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** A first, rough look at a shape: enough to frame it, and to draw it where it is small. */
export interface Sketch {
  style: Style;
  /** Each curve as it is seen, with samples of it, coordinates interleaved. A surface has only samples. */
  curves: { spec?: CurveSpec; samples: Float64Array }[];
  facets?: Facet[];
  box: Box;
}

export function emptyBox(): Box {
  return { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
}

export function include(box: Box, coordinates: ArrayLike<number>): void {
  for (let at = 0; at < coordinates.length; at += 2) {
    const [x, y] = [coordinates[at] as number, coordinates[at + 1] as number];
    box.minX = Math.min(box.minX, x);
    box.maxX = Math.max(box.maxX, x);
    box.minY = Math.min(box.minY, y);
    box.maxY = Math.max(box.maxY, y);
  }
}

export function extent({ minX, minY, maxX, maxY }: Box): number {
  return Math.max(maxX - minX, maxY - minY);
}

/** Undefined where the geometry refuses, as it does a tolerance that rounding would exceed. */
export function trace(spec: CurveSpec, how: (curve: Curve) => Float64Array): Float64Array | undefined {
  try {
    const coordinates = how(createCurve(spec));
    return coordinates.every(Number.isFinite) ? coordinates : undefined;
  } catch (error) {
    if (error instanceof GeometryError) return undefined;
    throw error;
  }
}

const SAMPLES_IN_ALL = 400_000;
/** Each takes about 95 characters. */
const FACETS_IN_ALL = 1700;

function sketchSurface(surface: SurfaceSpec, style: Style, cells: number): Sketch {
  const { facets, lines } = facetsOf(surface, cells);
  const box = emptyBox();
  for (const line of lines) include(box, line);
  return { style, curves: lines.map((samples) => ({ samples })), facets, box };
}

/** From the front, or in a three-quarter view if there is a surface among them. */
export function sketchShapes(shapes: ShapeInput[]): Sketch[] {
  const shown = shapes.filter((shape) => !shape.hidden);
  const points = shown
    .flatMap((shape) => curvesOf(shape))
    .reduce((sum, curve) => sum + curve.points.length, 0);
  const samplesPerPoint = Math.max(1, Math.min(24, Math.floor(SAMPLES_IN_ALL / points)));

  const surfaces = shown.filter(({ surface }) => surface).length;
  const cells = Math.max(3, Math.floor(Math.sqrt(FACETS_IN_ALL / surfaces)));
  const seen = ([x, y, z = 0]: Point): Point =>
    surfaces > 0 ? (fromCorner(x, y, z).slice(0, 2) as Point) : [x, y];

  return shown.flatMap((shape) => {
    if (shape.surface) return sketchSurface(shape.surface, shape.style ?? {}, cells);
    const box = emptyBox();
    const curves = curvesOf(shape).flatMap((given) => {
      const spec: CurveSpec = { ...given, points: given.points.map(seen) };
      const count = Math.min(SAMPLES_IN_ALL, samplesPerPoint * spec.points.length + 1);
      const samples = trace(spec, (curve) => curve.sample(count));
      if (!samples) return [];
      include(box, samples);
      return { spec, samples };
    });
    return curves.length > 0 ? { style: shape.style ?? {}, curves, box } : [];
  });
}

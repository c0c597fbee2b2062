import { curvesOf, type ShapeInput, type Style } from "@tautline/document";
import { type Curve, type CurveSpec, createCurve, GeometryError } from "@tautline/geometry";

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** A first, rough look at a shape: enough to frame it, and to draw it where it is small. */
export interface Sketch {
  style: Style;
  /** Each curve as seen from above, with samples of it, coordinates interleaved. */
  curves: { spec: CurveSpec; samples: Float64Array }[];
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

export function sketchShapes(shapes: ShapeInput[]): Sketch[] {
  const shown = shapes.filter((shape) => !shape.hidden);
  const points = shown
    .flatMap((shape) => curvesOf(shape))
    .reduce((sum, curve) => sum + curve.points.length, 0);
  const samplesPerPoint = Math.max(1, Math.min(24, Math.floor(SAMPLES_IN_ALL / points)));

  return shown.flatMap((shape) => {
    const box = emptyBox();
    const curves = curvesOf(shape).flatMap((given) => {
      const spec: CurveSpec = { ...given, points: given.points.map(([x, y]) => [x, y]) };
      const count = Math.min(SAMPLES_IN_ALL, samplesPerPoint * spec.points.length + 1);
      const samples = trace(spec, (curve) => curve.sample(count));
      if (!samples) return [];
      include(box, samples);
      return { spec, samples };
    });
    return curves.length > 0 ? { style: shape.style ?? {}, curves, box } : [];
  });
}

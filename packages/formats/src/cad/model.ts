import { curvesOf, type Design, type Shape, type Units, unitFactor } from "@tautline/document";
import { type Curve, createCurve, GeometryError } from "@tautline/geometry";
import { FormatError } from "../format-error.ts";
import { counted, type Notes } from "../notes.ts";
import type { WriteContext } from "../writing/writer.ts";
import { lineColor, type Rgb } from "./color.ts";
import { toSplines } from "./convert.ts";
import type { Position, Spline, Trace } from "./spline.ts";

export type CadUnits = Exclude<Units, "px" | "pt">;

export interface CadShape extends Trace {
  readonly name: string;
  readonly color: Rgb | undefined;
  /** In millimetres, whatever the model's units. */
  readonly lineWidth: number | undefined;
}

/** A design as CAD sees it. */
export interface Model {
  readonly units: CadUnits;
  /** The model's units to one of the design's. */
  readonly scale: number;
  readonly shapes: readonly CadShape[];
  /** In the design's units, as the tolerance is. */
  readonly deviation: number;
}

export function toModel(design: Design, context: WriteContext, greatestDegree: number): Model {
  const { notes, tolerance, onProgress } = context;
  const units = design.units === "px" || design.units === "pt" ? "mm" : design.units;
  if (units !== design.units) {
    notes.change(() => `CAD has no ${design.units}, so the file is in millimetres, at the same size.`);
  }
  const scale = unitFactor(design.units, units);
  const place = ([x, y, z]: Position): Position => [x * scale, y * scale, z * scale];
  const total = design.shapes.reduce((sum, shape) => sum + curvesOf(shape).length, 0);
  const stride = Math.ceil(total / 100);
  let [done, deviation] = [0, 0];

  const shapes = design.shapes.map((shape): CadShape => {
    const splines: Spline[] = [];
    const dots: Position[] = [];
    forEachCurve(shape, (curve) => {
      const converted = toSplines(curve, tolerance, greatestDegree);
      deviation = Math.max(deviation, converted.deviation);
      for (const spline of converted.splines) splines.push({ ...spline, points: spline.points.map(place) });
      for (const dot of converted.dots) dots.push(place(dot));
      if (converted.reduced) noteReduced(notes, greatestDegree);
      if (++done % stride === 0) onProgress?.(done / total);
    });
    noteLosses(notes, shape, dots.length);
    const { stroke, strokeWidth } = shape.style;
    const isStroked = stroke !== "none" && strokeWidth !== undefined;
    const lineWidth = isStroked ? strokeWidth * unitFactor(design.units, "mm") : undefined;
    return { name: shape.name, color: lineColor(shape.style), lineWidth, splines, dots };
  });
  return { units, scale, shapes, deviation };
}

function forEachCurve(shape: Shape, visit: (curve: Curve) => void): void {
  try {
    for (const spec of curvesOf(shape)) visit(createCurve(spec));
  } catch (error) {
    if (!(error instanceof GeometryError)) throw error;
    throw new FormatError(`The shape "${shape.name}" cannot be written: ${error.message}.`);
  }
}

function noteReduced(notes: Notes, degree: number): void {
  notes.change(
    (count) => `Wrote ${counted(count, "curve")} of a degree above ${degree} as cubic, within the tolerance.`,
  );
}

function noteLosses(notes: Notes, { style: { fill = "none" } }: Shape, dots: number): void {
  if (fill !== "none") notes.change((count) => `Wrote ${counted(count, "filled shape")} in outline only.`);
  if (dots === 0) return;
  notes.change(
    (count) => `Wrote ${counted(count, "curve")} of no length as ${count === 1 ? "a point" : "points"}.`,
    dots,
  );
}

import { curvesOf, type Design, type Shape, unitFactor } from "@tautline/document";
import { type CurveSpec, GeometryError } from "@tautline/geometry";
import { FormatError } from "../format-error.ts";
import { type Box, emptyBox, extent, include } from "../picture/sketch.ts";
import type { WriteContext } from "../writing/writer.ts";
import { extremesOf } from "./extremes.ts";
import { BLACK, type Paint, visiblePaint } from "./paint.ts";
import type { Subpath } from "./segment.ts";
import { type TraceOptions, traceCurve } from "./trace-curve.ts";

/** A shape as one path, so that its curves cut holes in its fill. Caps and joins are round. */
export interface Figure {
  readonly name: string;
  readonly subpaths: readonly Subpath[];
  readonly fill: Paint | undefined;
  readonly fillRule: "nonzero" | "evenodd";
  readonly stroke: Paint | undefined;
  readonly strokeWidth: number;
}

/** A design as seen from above, in its own coordinates. */
export interface Drawing {
  readonly figures: readonly Figure[];
  /** The box of the paint, strokes included. Neither of its sides is 0. */
  readonly box: Box;
  /** The unit of the last digit to print. */
  readonly precision: number;
  /** A bound that allows for printing to that precision. 0 if exact. */
  readonly deviation: number;
}

export interface DrawingOptions extends TraceOptions, Pick<WriteContext, "notes" | "onProgress"> {
  /** For strokes that have no colour of their own. */
  readonly ink?: Paint;
}

interface Outline {
  readonly shape: Shape;
  readonly subpaths: Subpath[];
  readonly box: Box;
  readonly deviation: number;
}

/** The share of the tolerance that is kept for printing, which on an arc can be magnified some 100 times. */
const PRINTING = 0.05;
/** A stroke with no width of its own is this share of the drawing: 0.25 mm on 100 mm. */
const DEFAULT_STROKE = 1 / 400;
/** The size of a drawing that has none. */
const BLANK_MM = 100;

export function drawDesign(design: Design, options: DrawingOptions): Drawing {
  const { tolerance, notes, onProgress, ink = BLACK } = options;
  const whole = emptyBox();
  let deviation = 0;
  const outlines = design.shapes.map((shape, at) => {
    if (at % 64 === 0) onProgress?.((0.8 * at) / design.shapes.length);
    const outline = outlineOf(shape, { ...options, tolerance: tolerance * (1 - PRINTING) });
    includeBox(whole, outline.box, 0);
    deviation = Math.max(deviation, outline.deviation);
    return outline;
  });
  const size = extent(whole) > 0 ? extent(whole) : BLANK_MM * unitFactor("mm", design.units);
  const defaultWidth = Number((size * DEFAULT_STROKE).toPrecision(2));

  const box = emptyBox();
  const figures = outlines.map(({ shape: { name, style }, subpaths, box: own }): Figure => {
    const fill = style.fill === undefined ? undefined : visiblePaint(style.fill, ink, notes);
    const stroke = style.stroke === undefined ? ink : visiblePaint(style.stroke, ink, notes);
    // The editor shows a width of 0 as a thin line, and SVG would show nothing.
    const strokeWidth = style.strokeWidth || defaultWidth;
    includeBox(box, own, stroke ? strokeWidth / 2 : 0);
    return { name, subpaths, fill, fillRule: style.fillRule ?? "nonzero", stroke, strokeWidth };
  });
  if (figures.length === 0) {
    include(box, [0, 0, size, size]);
    notes.assume("No shape is shown, so the drawing is blank.");
  }
  const isFlat = !(box.maxX > box.minX && box.maxY > box.minY);
  if (isFlat) includeBox(box, { ...box }, Math.max(defaultWidth, 1e-15 * Math.hypot(box.minX, box.minY)));
  if (!(extent(box) < 1e200)) throw new FormatError("A stroke is too wide to draw. Make it thinner.");

  return {
    figures,
    box,
    precision: Math.max(1e-16 * size, Math.min(1e-10 * size, 1e-4 * tolerance)),
    deviation: deviation && Math.min(tolerance, deviation + PRINTING * Math.min(tolerance, 1e-6 * size)),
  };
}

function includeBox(box: Box, { minX, minY, maxX, maxY }: Box, reach: number): void {
  include(box, [minX - reach, minY - reach, maxX + reach, maxY + reach]);
}

function outlineOf(shape: Shape, options: DrawingOptions): Outline {
  try {
    const traced = curvesOf(shape).map((spec) => traceCurve(project(spec, options), options));
    const subpaths = traced.flatMap((curve) => curve.subpaths);
    const box = emptyBox();
    for (const { segments } of subpaths) {
      for (const segment of segments) for (const point of extremesOf(segment)) include(box, point);
    }
    return {
      shape,
      subpaths,
      box,
      deviation: traced.reduce((most, curve) => Math.max(most, curve.deviation), 0),
    };
  } catch (error) {
    if (!(error instanceof GeometryError)) throw error;
    const cause =
      error.field === "tolerance" ? "the tolerance is too fine for it. Choose a larger one." : error.message;
    throw new FormatError(`"${shape.name}" cannot be drawn: ${cause}`);
  }
}

function project(spec: CurveSpec, { notes }: DrawingOptions): CurveSpec {
  if (spec.points[0]?.length === 2) return spec;
  if (spec.points.some((point) => point[2] !== 0)) {
    notes.change(
      (count) => `Projected ${count.toLocaleString("en")} 3D ${count === 1 ? "curve" : "curves"} on x and y.`,
    );
  }
  return { ...spec, points: spec.points.map(([x, y]) => [x, y]) };
}

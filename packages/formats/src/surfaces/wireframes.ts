import type { Design, Shape } from "@tautline/document";
import { type CurveSpec, createSurface, isoCurve, type Point, type Surface } from "@tautline/geometry";
import { counted, type Notes } from "../notes.ts";
import { surfaceColor } from "./color.ts";
import { coincide, frameOf, weldingGap } from "./frame.ts";

const BANDS = 8;

/**
 * The design with each surface as its boundary and some iso-curves, in 2 or 3 dimensions. These are true curves,
 * where the screen's wireframe is polylines, so they can be written to any tolerance.
 */
export function withWireframes(design: Design, dimension: 2 | 3, notes: Notes): Design {
  const view = dimension === 2 ? ", seen from the front" : "";
  const shapes = design.shapes.map((shape): Shape => {
    const { surface, ...rest } = shape;
    if (!surface) return shape;
    notes.change((count) => `Drew ${counted(count, "surface")} in wireframe${view}.`);
    const curves = isoCurvesOf(createSurface(surface)).map((spec) => ({
      ...spec,
      points: spec.points.map((point) => point.slice(0, dimension) as Point),
    }));
    const stroke = shape.style.stroke === "none" ? surfaceColor(shape.style) : shape.style.stroke;
    const style = { ...shape.style, fill: "none", stroke };
    return { ...rest, style, curves: distinct(curves) };
  });
  return { ...design, shapes };
}

function isoCurvesOf(surface: Surface): CurveSpec[] {
  return [
    ...placesOf(surface.breaks.v).map((v) => isoCurve(surface, "u", v).spec),
    ...placesOf(surface.breaks.u).map((u) => isoCurve(surface, "v", u).spec),
  ];
}

/** Breaks are preferred, as creases lie on them. */
function placesOf(breaks: readonly number[]): number[] {
  const patches = breaks.length - 1;
  const count = patches > 2 * BANDS ? BANDS : patches * Math.max(1, Math.round(BANDS / patches));
  return Array.from({ length: count + 1 }, (_, line) => {
    const place = count < patches ? Math.round((line * patches) / count) : (line * patches) / count;
    const [start = 0, end = start] = breaks.slice(Math.floor(place));
    return start + (place % 1) * (end - start);
  });
}

/** Without poles and lines seen end on, and with only one of those that a seam or the view lays on each other. */
function distinct(curves: CurveSpec[]): CurveSpec[] {
  const gap = weldingGap(frameOf(curves.flatMap(({ points }) => points)));
  const kept = curves.filter(
    ({ points }, at) =>
      frameOf(points).size > gap && curves.findIndex((other) => coincide(other.points, points, gap)) === at,
  );
  return kept.length > 0 ? kept : curves.slice(0, 1);
}

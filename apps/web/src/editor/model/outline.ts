import type { ShapeView } from "@tautline/document";
import { type Curve, flatten, type Point, surfaceNet } from "@tautline/geometry";
import {
  type Box,
  boxAround,
  boxesMeet,
  boxHolds,
  distance,
  grow,
  longerSide,
  unite,
  type Vec,
} from "./box.ts";
import { flattenWithin } from "./flatten-within.ts";
import { surfaceBox, wiresOf } from "./wires.ts";

interface Outline {
  readonly tolerance: number;
  readonly vertices: readonly Vec[];
}

/** In tolerances: a few screens. A larger curve is flattened only where it is wanted. */
const LARGEST_WHOLE = 30_000;
/** In tolerances. It lets a pan, or the pointer, go some way before a curve is flattened again. */
const WINDOW_MARGIN = 4000;
/** Keeps the areas of boxes finite. */
const WIDEST_STROKE = 1e100;

const wholeOutlines = new WeakMap<Curve, Outline>();
const partOutlines = new WeakMap<Curve, Outline & { readonly window: Box }>();
const curveBoxes = new WeakMap<Curve, Box>();
const shapeBoxes = new WeakMap<ShapeView, Box>();

export function controlPointsOf(shape: ShapeView): Point[] {
  if (shape.surface) return surfaceNet(shape.surface.surface.spec).points;
  return shape.curves.flatMap(({ curve }) => curve.spec.points);
}

/** The box of the control points, which holds the curve whatever its shape parameters. */
export function curveBox(curve: Curve): Box {
  let box = curveBoxes.get(curve);
  if (!box) {
    box = boxAround(curve.spec.points);
    curveBoxes.set(curve, box);
  }
  return box;
}

export function controlBox(shape: ShapeView): Box {
  let box = shapeBoxes.get(shape);
  if (!box) {
    box = shape.surface
      ? surfaceBox(shape.surface.surface)
      : unite(shape.curves.map(({ curve }) => curveBox(curve)));
    shapeBoxes.set(shape, box);
  }
  return box;
}

/** In the design's units, so 0 for a line whose width is set by the screen. */
export function halfStroke({ style }: ShapeView): number {
  return style.stroke === "none" ? 0 : Math.min(style.strokeWidth ?? 0, WIDEST_STROKE) / 2;
}

/** A surface is only ever a wireframe here. */
export function isFilled({ surface, style: { fill = "none" } }: ShapeView): boolean {
  return !surface && fill !== "none" && fill !== "transparent";
}

/** Holds the shape's control points and its stroke. */
export function inkBox(shape: ShapeView): Box {
  return grow(controlBox(shape), halfStroke(shape));
}

function serves(outline: Outline, tolerance: number): boolean {
  return outline.tolerance <= tolerance && outline.tolerance > tolerance / 16;
}

/** The least tolerance that the size of the curve's coordinates leaves any meaning. */
function finestTolerance(curve: Curve): number {
  let largest = 1e-80;
  for (const point of curve.spec.points)
    for (const value of point) largest = Math.max(largest, Math.abs(value));
  return 2e-12 * largest;
}

/** The whole curve in the plane, as a polyline within `tolerance` of it, or 1e-8 of its size if that is more. */
export function outlineOf(curve: Curve, tolerance: number): readonly Vec[] {
  const known = wholeOutlines.get(curve);
  if (known && serves(known, tolerance)) return known.vertices;
  // Half, so that zooming in a little does not flatten again.
  const coordinates = flatten(
    curve,
    Math.max(tolerance / 2, 1e-8 * longerSide(curveBox(curve)), finestTolerance(curve)),
  );
  const vertices: Vec[] = [];
  for (let at = 0; at < coordinates.length; at += curve.dimension) {
    vertices.push([coordinates[at] as number, coordinates[at + 1] as number]);
  }
  wholeOutlines.set(curve, { tolerance: tolerance / 2, vertices });
  return vertices;
}

/** If `to` is `from` in another place, gives it that curve's outline, moved, so a drag flattens nothing. */
export function carryOutline(from: Curve, to: Curve): void {
  const known = wholeOutlines.get(from);
  if (!known || wholeOutlines.has(to)) return;
  const [{ points: before, ...form }, { points: after, ...newForm }] = [from.spec, to.spec];
  if (before.length !== after.length) return;
  const [first, newFirst] = [before[0] as Point, after[0] as Point];
  const [dx, dy] = [newFirst[0] - first[0], newFirst[1] - first[1]];
  // No point of the curve strays farther from a pure move than its control points do.
  const stray = before.reduce(
    (most, [x, y], at) => Math.max(most, distance([x + dx, y + dy], after[at] as Point)),
    0,
  );
  if (stray > known.tolerance / 1000 || JSON.stringify(form) !== JSON.stringify(newForm)) return;
  const vertices = known.vertices.map(([x, y]): Vec => [x + dx, y + dy]);
  wholeOutlines.set(to, { tolerance: known.tolerance + stray, vertices });
}

/**
 * A polyline that is within `tolerance` of the curve inside the box, and that winds round each point
 * there as the curve does. Outside the box it may be anywhere, so its cost does not grow with the zoom.
 */
export function outlineIn(curve: Curve, tolerance: number, box: Box): readonly Vec[] {
  const whole = curveBox(curve);
  if (!boxesMeet(whole, box)) return [];
  if (longerSide(whole) <= LARGEST_WHOLE * tolerance) return outlineOf(curve, tolerance);
  const known = partOutlines.get(curve);
  if (known && serves(known, tolerance) && boxHolds(known.window, box)) return known.vertices;
  const window = grow(box, WINDOW_MARGIN * tolerance);
  const floor = Math.max(
    1e-8 * Math.min(longerSide(window), longerSide(whole)),
    // Cells are accurate to rounding, which is far finer than what `flatten` will promise.
    finestTolerance(curve) / 1000,
  );
  const vertices = flattenWithin(curve, Math.max(tolerance / 2, floor), window);
  partOutlines.set(curve, { tolerance: tolerance / 2, vertices, window });
  return vertices;
}

/** The lines that stand for the shape: as `outlineIn` for each curve, or a surface's wireframe. */
export function linesIn(
  { curves, surface }: ShapeView,
  tolerance: number,
  box: Box,
): readonly (readonly Vec[])[] {
  return surface
    ? wiresOf(surface.surface, tolerance)
    : curves.map(({ curve }) => outlineIn(curve, tolerance, box));
}

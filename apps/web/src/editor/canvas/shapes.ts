import type { ShapeView, Style } from "@tautline/document";
import { grow } from "../model/box.ts";
import { visibleBox } from "../model/camera.ts";
import { halfStroke, isFilled, linesIn } from "../model/outline.ts";
import { paintOf } from "./paint.ts";
import { type Scene, stroke, trace } from "./scene.ts";

// In CSS pixels.
const DEFAULT_WIDTH = 2;
const WIRE_WIDTH = 1;
const THINNEST = 0.75;
const WIDEST = 2e6;
const HALO = 6;
/** Room for the lines that overlays draw along a curve just off the screen. */
const MARGIN = 16;

/** How far, in CSS pixels, a shape's paint may reach beyond its `inkBox`. */
export const BLEED = DEFAULT_WIDTH / 2 + 1;

function widthOf({ camera }: Scene, shape: ShapeView): number {
  if (shape.style.strokeWidth === undefined) return shape.surface ? WIRE_WIDTH : DEFAULT_WIDTH;
  return Math.min(WIDEST, Math.max(THINNEST, 2 * halfStroke(shape) * camera.zoom));
}

/** Makes the shape the context's path, within a quarter of a device pixel wherever it can be seen. */
export function traceShape(scene: Scene, shape: ShapeView): void {
  const { context, camera, pixelRatio } = scene;
  const tolerance = 0.25 / (camera.zoom * pixelRatio);
  const margin = widthOf(scene, shape) / 2 + MARGIN;
  const window = grow(visibleBox(camera), margin / camera.zoom);
  context.beginPath();
  for (const line of linesIn(shape, tolerance, window)) trace(scene, line, false, margin);
}

/** A surface has nothing but its lines to show here, so without a stroke they take its fill. */
function wireColor({ stroke, fill }: Style): string | undefined {
  return [stroke, fill].find((color) => color && color !== "none" && color !== "transparent");
}

export function drawShape(scene: Scene, shape: ShapeView): void {
  const { context, palette } = scene;
  const { fill, fillRule = "nonzero" } = shape.style;
  const color = shape.surface ? wireColor(shape.style) : shape.style.stroke;
  traceShape(scene, shape);
  if (fill !== undefined && isFilled(shape)) {
    const paint = paintOf(scene, fill);
    context.fillStyle = paint.color;
    context.fill(fillRule);
    // A fill keeps its colour, since it may be meant to cover something; a hairline shows where it is.
    if (paint.lost && color === "none") stroke(scene, palette["border-strong"], THINNEST);
  }
  if (color === "none") return;
  const paint = color === undefined ? undefined : paintOf(scene, color);
  stroke(scene, paint && !paint.lost ? paint.color : palette.ink, widthOf(scene, shape));
}

export function drawHalo(scene: Scene, shape: ShapeView | undefined, color: string): void {
  if (!shape || shape.hidden) return;
  traceShape(scene, shape);
  scene.context.globalAlpha = 0.25;
  stroke(scene, color, widthOf(scene, shape) + HALO);
  scene.context.globalAlpha = 1;
}

import type { ShapeView } from "@tautline/document";
import { boxesMeet } from "../model/box.ts";
import { visibleBox } from "../model/camera.ts";
import { controlBox, outlineOf } from "../model/outline.ts";
import { type Scene, stroke, trace } from "./scene.ts";

const DEFAULT_WIDTH = 2;

/** Makes the shape the context's path, within a quarter of a device pixel. */
export function traceShape(scene: Scene, shape: ShapeView): void {
  const tolerance = 0.25 / (scene.camera.zoom * scene.pixelRatio);
  scene.context.beginPath();
  for (const { curve } of shape.curves) trace(scene, outlineOf(curve, tolerance));
}

export function drawShapes(scene: Scene, shapes: readonly ShapeView[]): void {
  const { context, camera, palette } = scene;
  const visible = visibleBox(camera);
  for (const shape of shapes) {
    if (shape.hidden || !boxesMeet(controlBox(shape), visible)) continue;
    const { fill = "none", fillRule, stroke: color = palette.ink, strokeWidth } = shape.style;
    traceShape(scene, shape);
    if (fill !== "none") {
      context.fillStyle = fill;
      context.fill(fillRule);
    }
    const width = strokeWidth === undefined ? DEFAULT_WIDTH : Math.max(strokeWidth * camera.zoom, 0.5);
    if (color !== "none") stroke(scene, color, width);
  }
}

export function drawHalo(scene: Scene, shape: ShapeView | undefined, color: string): void {
  if (!shape) return;
  traceShape(scene, shape);
  scene.context.globalAlpha = 0.25;
  stroke(scene, color, 8);
  scene.context.globalAlpha = 1;
}

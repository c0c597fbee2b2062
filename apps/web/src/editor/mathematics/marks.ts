import type { Point } from "@tautline/geometry";
import { type Scene, stroke } from "../canvas/scene.ts";
import { toScreen } from "../model/camera.ts";

/** Adds a circle to the path, its radius in pixels. */
export function traceDot({ context, camera }: Scene, point: Point, radius: number): void {
  const [left, top] = toScreen(camera, point);
  context.moveTo(left + radius, top);
  context.arc(left, top, radius, 0, 2 * Math.PI);
}

export function fill({ context }: Scene, color: string, opacity = 1): void {
  context.fillStyle = color;
  context.globalAlpha = opacity;
  context.fill();
  context.globalAlpha = 1;
}

export function strokeFaintly(scene: Scene, color: string, width: number, opacity: number): void {
  scene.context.globalAlpha = opacity;
  stroke(scene, color, width);
  scene.context.globalAlpha = 1;
}

/** Text beside a point, with a rim of the canvas's colour so that it reads over lines. */
export function drawLabel({ context, camera, palette }: Scene, text: string, at: Point, color: string): void {
  const [left, top] = toScreen(camera, at);
  context.font = '600 11px "Inter Variable", system-ui, sans-serif';
  context.lineWidth = 4;
  context.strokeStyle = palette.canvas;
  context.strokeText(text, left + 10, top - 10);
  context.fillStyle = color;
  context.fillText(text, left + 10, top - 10);
}

import type { Point } from "@tautline/geometry";
import { type Camera, toScreen } from "../model/camera.ts";

const COLORS = [
  "canvas",
  "canvas-grid",
  "canvas-grid-strong",
  "ink",
  "accent",
  "on-accent",
  "surface",
  "border",
  "text-muted",
  "danger",
  "guide-blue",
  "guide-orange",
  "guide-violet",
  "guide-pink",
] as const;

export type Palette = Record<(typeof COLORS)[number], string>;

/** What one frame is drawn with. The context's units are CSS pixels. */
export interface Scene {
  readonly context: CanvasRenderingContext2D;
  readonly camera: Camera;
  readonly palette: Palette;
  readonly pixelRatio: number;
}

export function readPalette(element: Element): Palette {
  const style = getComputedStyle(element);
  return Object.fromEntries(COLORS.map((name) => [name, style.getPropertyValue(`--${name}`)])) as Palette;
}

/** Adds a polyline to the path. The camera is applied here, since a canvas transforms in single precision. */
export function trace({ context, camera }: Scene, points: readonly Point[], closed = false): void {
  for (const [index, point] of points.entries()) {
    const [left, top] = toScreen(camera, point);
    if (index === 0) context.moveTo(left, top);
    else context.lineTo(left, top);
  }
  if (closed) context.closePath();
}

export function stroke({ context }: Scene, color: string, width: number): void {
  context.strokeStyle = color;
  context.lineWidth = width;
  context.stroke();
}

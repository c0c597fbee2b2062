import type { Point } from "@tautline/geometry";
import { type Scene, stroke } from "../canvas/scene.ts";
import { toScreen } from "../model/camera.ts";

/** A ring at a place where something will happen, with a sign in it for what. */
export function drawMarker(scene: Scene, point: Point, sign?: "add" | "cut"): void {
  const { context, camera, palette } = scene;
  const [left, top] = toScreen(camera, point);
  context.beginPath();
  context.arc(left, top, sign ? 7.5 : 5, 0, 2 * Math.PI);
  context.fillStyle = palette.surface;
  context.fill();
  const strokes: [number, number][] = [];
  if (sign === "add") strokes.push([4, 0], [0, 4]);
  if (sign === "cut") strokes.push([3, 3], [3, -3]);
  for (const [dx, dy] of strokes) {
    context.moveTo(left - dx, top - dy);
    context.lineTo(left + dx, top + dy);
  }
  stroke(scene, sign === "add" ? palette.accent : palette["guide-orange"], 1.5);
}

export function strokeDashed(scene: Scene, color: string, width: number): void {
  scene.context.setLineDash([6, 4]);
  stroke(scene, color, width);
  scene.context.setLineDash([]);
}

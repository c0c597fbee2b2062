import type { Point } from "@tautline/geometry";
import { type Scene, stroke, trace } from "../canvas/scene.ts";
import { toScreen } from "../model/camera.ts";
import type { EditorModel } from "../model/editor-model.ts";
import type { PointerInput } from "./tool-state.ts";

/** More marks than this would hide the curve, and slow each frame. */
const MOST_MARKS = 500;
const READOUT = { height: 22, padding: 7, gap: 16, aboveFinger: 64, margin: 4 };

export function drawGuide(scene: Scene, points: readonly Point[], closed = false): void {
  const { context, palette } = scene;
  context.beginPath();
  trace(scene, points, closed);
  context.setLineDash([3, 4]);
  stroke(scene, palette.accent, 1);
  context.setLineDash([]);
}

export function drawMarks(scene: Scene, points: readonly Point[], radius = 3.5): void {
  const { context, camera, palette } = scene;
  context.beginPath();
  for (const point of points.slice(-MOST_MARKS)) {
    const [left, top] = toScreen(camera, point);
    context.moveTo(left + radius, top);
    context.arc(left, top, radius, 0, 2 * Math.PI);
  }
  context.fillStyle = palette.surface;
  context.fill();
  stroke(scene, palette.accent, 1.5);
}

/** Rings the point at which the gesture would end. */
export function drawTarget(scene: Scene, point: Point): void {
  drawMarks(scene, [point], 7);
  drawMarks(scene, [point], 2);
}

/** A label beside the pointer, or above a finger. */
export function drawReadout(
  scene: Scene,
  { screen, touch }: PointerInput,
  text: string,
  isProblem = false,
): void {
  const { context, camera, palette } = scene;
  const { height, padding, gap, aboveFinger, margin } = READOUT;
  context.font = '500 11px "Inter Variable", system-ui, sans-serif';
  const width = context.measureText(text).width + 2 * padding;
  const within = (start: number, room: number): number => Math.max(margin, Math.min(start, room - margin));
  const left = within(screen[0] + (touch ? -width / 2 : gap), camera.width - width);
  const top = within(screen[1] + (touch ? -aboveFinger : gap), camera.height - height);
  context.beginPath();
  context.roundRect(left, top, width, height, 5);
  context.fillStyle = isProblem ? palette.danger : palette.accent;
  context.fill();
  context.fillStyle = palette["on-accent"];
  context.textAlign = "left";
  context.textBaseline = "middle";
  context.fillText(text, left + padding, top + height / 2 + 0.5);
}

/** Lengths such as "40 × 25.5 mm", with no more digits than the pointer can choose at this zoom. */
export function lengthText({ state, design }: EditorModel, ...lengths: number[]): string {
  const decimals = Math.max(0, Math.ceil(Math.log10(state.camera.zoom)) + 1);
  return `${lengths.map((value) => Number(value.toFixed(decimals))).join(" × ")} ${design.units}`;
}

export function angleText(radians: number): string {
  return `${Number(((radians * 180) / Math.PI).toFixed(1))}°`;
}

import { type Curve, matrixParameters, type Point, path } from "@tautline/geometry";
import { formatNumber } from "../../../ui/number-text.ts";
import { type Scene, stroke, trace } from "../../canvas/scene.ts";
import { distance } from "../../model/box.ts";
import { toScreen } from "../../model/camera.ts";
import type { Swept } from "./sweeper.ts";

/** A gap of fewer screen pixels is not worth showing. */
const LEAST_GAP = 3;
const MOST_MATRIX_PATHS = 4;

export function drawRegion(scene: Scene, swept: readonly Swept[], opacity: number): void {
  const { context, palette } = scene;
  context.beginPath();
  for (const { outlines } of swept) for (const outline of outlines) trace(scene, outline, true);
  context.fillStyle = palette["guide-blue"];
  context.globalAlpha = opacity;
  context.fill("nonzero");
  context.globalAlpha = 1;
}

export function drawPaths(scene: Scene, paths: readonly Point[][]): void {
  scene.context.beginPath();
  for (const points of paths) trace(scene, points);
  scene.context.globalAlpha = 0.45;
  stroke(scene, scene.palette["guide-blue"], 1);
  scene.context.globalAlpha = 1;
}

/** The paths of a matrix's first parameters, at even steps along the curve. Other kinds' come with their region. */
export function matrixPaths(curve: Curve): Point[][] {
  if (!("matrix" in curve.spec)) return [];
  return matrixParameters(curve.spec.matrix)
    .slice(0, MOST_MATRIX_PATHS)
    .flatMap((_, parameter) =>
      Array.from({ length: 11 }, (_, i) => path(curve, (i + 1) / 12, { parameter }).points),
    );
}

export function drawGrip(scene: Scene, point: Point): void {
  const { context, camera, palette } = scene;
  context.beginPath();
  context.arc(...toScreen(camera, point), 5.5, 0, 2 * Math.PI);
  context.fillStyle = palette["guide-blue"];
  context.fill();
  stroke(scene, palette.surface, 2);
}

export function drawTarget(scene: Scene, target: Point): void {
  const { context, camera, palette } = scene;
  const [left, top] = toScreen(camera, target);
  context.beginPath();
  for (const slope of [-5, 5]) {
    context.moveTo(left - 5, top - slope);
    context.lineTo(left + 5, top + slope);
  }
  stroke(scene, palette["guide-orange"], 1.5);
}

/** Joins the curve to a target that it cannot reach, and says how far that is. */
export function drawGap(scene: Scene, point: Point, target: Point, units: string): void {
  const { context, camera, palette } = scene;
  const gap = distance(point, target);
  if (gap * camera.zoom < LEAST_GAP) return;
  context.beginPath();
  trace(scene, [point, target]);
  context.setLineDash([2, 4]);
  stroke(scene, palette["guide-orange"], 1.5);
  context.setLineDash([]);
  drawTarget(scene, target);
  const text = `${formatNumber(Number(gap.toPrecision(3)))} ${units} out of reach`;
  const [left, top] = toScreen(camera, target);
  context.font = '500 11px "Inter Variable", system-ui, sans-serif';
  context.beginPath();
  context.roundRect(left + 12, top - 28, context.measureText(text).width + 12, 20, 5);
  context.fillStyle = palette["guide-orange"];
  context.fill();
  context.fillStyle = palette.surface;
  context.textAlign = "left";
  context.textBaseline = "middle";
  context.fillText(text, left + 18, top - 17.5);
}

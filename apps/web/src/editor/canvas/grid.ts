import { type Camera, toScreen, visibleBox } from "../model/camera.ts";
import { crisp, type Scene } from "./scene.ts";
import { multiples } from "./ticks.ts";

const LEAST_SPACING = 10;

/** The spacing of the finest visible lines, in the design's units. */
export function gridStep({ zoom }: Camera): number {
  return 10 ** Math.ceil(Math.log10(LEAST_SPACING / zoom));
}

/** As rectangles, which a canvas fills far quicker than it strokes a path of many lines. */
function drawLines(scene: Scene, xs: readonly number[], ys: readonly number[], color: string): void {
  const { context, camera, pixelRatio } = scene;
  const width = 1 / pixelRatio;
  context.fillStyle = color;
  for (const x of xs)
    context.fillRect(crisp(scene, toScreen(camera, [x, 0])[0]) - width / 2, 0, width, camera.height);
  for (const y of ys)
    context.fillRect(0, crisp(scene, toScreen(camera, [0, y])[1]) - width / 2, camera.width, width);
}

/** Lines at a power of ten of the design's unit, stronger ones at the next, and the axes. */
export function drawGrid(scene: Scene): void {
  const { context, camera, palette } = scene;
  const { minX, minY, maxX, maxY } = visibleBox(camera);
  const step = gridStep(camera);
  const drawEvery = (spacing: number, color: string): void =>
    drawLines(scene, multiples(minX, maxX, spacing), multiples(minY, maxY, spacing), color);
  // The fine lines fade in, so that the grid does not jump while zooming.
  context.globalAlpha = Math.min(1, (step * camera.zoom) / (2.5 * LEAST_SPACING));
  drawEvery(step, palette["canvas-grid"]);
  context.globalAlpha = 1;
  drawEvery(step * 10, palette["canvas-grid-strong"]);
  context.globalAlpha = 0.7;
  drawLines(scene, [0], [0], palette["border-strong"]);
  context.globalAlpha = 1;
}

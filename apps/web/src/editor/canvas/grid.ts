import { type Camera, toScreen, visibleBox } from "../model/camera.ts";
import { type Scene, stroke } from "./scene.ts";

const LEAST_SPACING = 10;

/** The spacing of the finest visible lines, in the design's units. */
export function gridStep({ zoom }: Camera): number {
  return 10 ** Math.ceil(Math.log10(LEAST_SPACING / zoom));
}

function drawLines(scene: Scene, step: number, color: string): void {
  const { context, camera, pixelRatio } = scene;
  const { minX, minY, maxX, maxY } = visibleBox(camera);
  const crisp = (pixel: number): number => (Math.floor(pixel * pixelRatio) + 0.5) / pixelRatio;
  // Counted from the first line, since far from the origin adding a step may change nothing.
  const lines = (from: number, to: number): number[] =>
    Array.from({ length: (to - from) / step + 1 }, (_, index) => (Math.ceil(from / step) + index) * step);
  context.beginPath();
  for (const x of lines(minX, maxX)) {
    const left = crisp(toScreen(camera, [x, 0])[0]);
    context.moveTo(left, 0);
    context.lineTo(left, camera.height);
  }
  for (const y of lines(minY, maxY)) {
    const top = crisp(toScreen(camera, [0, y])[1]);
    context.moveTo(0, top);
    context.lineTo(camera.width, top);
  }
  stroke(scene, color, 1 / pixelRatio);
}

/** Lines at a power of ten of the design's unit, and stronger ones at the next. */
export function drawGrid(scene: Scene): void {
  const { context, camera, palette } = scene;
  const step = gridStep(camera);
  // The fine lines fade in, so that the grid does not jump while zooming.
  context.globalAlpha = Math.min(1, (step * camera.zoom) / (2.5 * LEAST_SPACING));
  drawLines(scene, step, palette["canvas-grid"]);
  context.globalAlpha = 1;
  drawLines(scene, step * 10, palette["canvas-grid-strong"]);
}

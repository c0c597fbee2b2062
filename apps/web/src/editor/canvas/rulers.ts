import type { Box } from "../model/box.ts";
import { toScreen, visibleBox } from "../model/camera.ts";
import { crisp, type Scene, stroke } from "./scene.ts";
import { multiples, tickLabel, tickSteps } from "./ticks.ts";

// In CSS pixels.
const SIZE = 20;
const NARROWEST_SCREEN = 640;
const LEAST_LABEL_SPACING = 56;
const DIGIT_WIDTH = 6.5;
const BASELINE = 11;

type Range = readonly [from: number, to: number];

/** One ruler, drawn as if it lay along the top. */
interface Ruler {
  readonly length: number;
  readonly visible: Range;
  readonly marked: Range | undefined;
  place(value: number): number;
  write(text: string, middle: number): void;
}

function drawRuler(scene: Scene, { length, visible, marked, place, write }: Ruler): void {
  const { context, camera, palette, pixelRatio } = scene;
  const plain = tickSteps(LEAST_LABEL_SPACING / camera.zoom);
  const digits = Math.max(...visible.map((end) => tickLabel(end, 0).length)) + plain.decimals + 1;
  const { labelled, fine, decimals } = tickSteps(
    Math.max(LEAST_LABEL_SPACING, digits * DIGIT_WIDTH + 12) / camera.zoom,
  );
  context.fillStyle = palette.surface;
  context.fillRect(0, 0, length, SIZE);

  const ends = (marked ?? []).map((value) => ({ text: tickLabel(value, decimals + 1), at: place(value) }));
  const [low, high] = ends.sort((a, b) => a.at - b.at);
  // The extent's figures stand outside it, where they cannot run into each other.
  const figures = ends.map(({ text, at }, index) => {
    const half = (text.length * DIGIT_WIDTH) / 2;
    return { text, half, middle: at + (index === 0 ? -1 : 1) * (half + 4) };
  });
  if (low && high) {
    const [from, to] = [Math.max(low.at, 0), Math.min(high.at, length)];
    context.fillStyle = palette["accent-soft"];
    if (from <= to) context.fillRect(from, 0, to - from, SIZE);
  }

  const tick = (at: number, height: number): void =>
    context.fillRect(crisp(scene, at) - 0.5 / pixelRatio, SIZE - height, 1 / pixelRatio, height);
  context.fillStyle = palette["border-strong"];
  for (const value of multiples(...visible, fine)) tick(place(value), 3);
  for (const value of multiples(...visible, labelled)) tick(place(value), 6);
  context.fillStyle = palette["text-muted"];
  for (const value of multiples(...visible, labelled)) {
    const [text, at] = [tickLabel(value, decimals), place(value)];
    const room = (text.length * DIGIT_WIDTH) / 2 + 6;
    const isClear = figures.every(({ middle, half }) => Math.abs(middle - at) > half + room);
    if (isClear && at - room > SIZE - 6) write(text, at);
  }
  context.fillStyle = palette.accent;
  for (const { at } of ends) tick(at, SIZE);
  for (const { text, middle } of figures) write(text, middle);

  context.beginPath();
  context.moveTo(0, SIZE - 0.5 / pixelRatio);
  context.lineTo(length, SIZE - 0.5 / pixelRatio);
  stroke(scene, palette.border, 1 / pixelRatio);
}

/** Along the top and the left, with the unit in their corner and `extent` marked. A phone has no room for them. */
export function drawRulers(scene: Scene, unit: string, extent: Box | undefined): void {
  const { context, camera, palette } = scene;
  if (camera.width < NARROWEST_SCREEN) return;
  const { minX, minY, maxX, maxY } = visibleBox(camera);
  context.save();
  context.font = '10px "Inter Variable", system-ui, sans-serif';
  context.textAlign = "center";
  drawRuler(scene, {
    length: camera.width,
    visible: [minX, maxX],
    marked: extent && [extent.minX, extent.maxX],
    place: (x) => toScreen(camera, [x, 0])[0],
    write: (text, middle) => context.fillText(text, middle, BASELINE),
  });
  // Mirrored in the diagonal; its text is mirrored back, and reads upward.
  context.transform(0, 1, 1, 0, 0, 0);
  drawRuler(scene, {
    length: camera.height,
    visible: [minY, maxY],
    marked: extent && [extent.minY, extent.maxY],
    place: (y) => toScreen(camera, [0, y])[1],
    write(text, middle) {
      context.scale(-1, 1);
      context.fillText(text, -middle, BASELINE);
      context.scale(-1, 1);
    },
  });
  context.transform(0, 1, 1, 0, 0, 0);
  context.fillStyle = palette.surface;
  context.fillRect(0, 0, SIZE, SIZE);
  context.fillStyle = palette["text-muted"];
  context.fillText(unit, SIZE / 2 + 1, BASELINE + 2);
  context.restore();
}

import type { Point } from "@tautline/geometry";
import { type Box, boxAround, type Vec } from "./box.ts";

/** `x` and `y` are the design point at the middle of the view; `zoom` is CSS pixels for each unit. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
  readonly width: number;
  readonly height: number;
}

/** In CSS pixels. */
export type Insets = Readonly<Record<"left" | "right" | "top" | "bottom", number>>;

export const INITIAL_CAMERA: Camera = { x: 0, y: 0, zoom: 1, width: 0, height: 0 };

function clampZoom(zoom: number): number {
  return Math.min(1e5, Math.max(1e-4, zoom));
}

/** y is up in the design and down on the screen. */
export function toScreen({ x, y, zoom, width, height }: Camera, point: Point): Vec {
  return [width / 2 + (point[0] - x) * zoom, height / 2 - (point[1] - y) * zoom];
}

export function toDesign({ x, y, zoom, width, height }: Camera, [left, top]: Vec): Vec {
  return [x + (left - width / 2) / zoom, y - (top - height / 2) / zoom];
}

export function visibleBox(camera: Camera): Box {
  return boxAround([toDesign(camera, [0, 0]), toDesign(camera, [camera.width, camera.height])]);
}

/** Moves the picture by screen pixels. */
export function panBy(camera: Camera, [right, down]: Vec): Camera {
  return { ...camera, x: camera.x - right / camera.zoom, y: camera.y + down / camera.zoom };
}

/** Zooms while the design point under `anchor` stays there. */
export function zoomBy(
  camera: Camera,
  factor: number,
  anchor: Vec = [camera.width / 2, camera.height / 2],
): Camera {
  const zoomed = { ...camera, zoom: clampZoom(camera.zoom * factor) };
  const [left, top] = toScreen(zoomed, toDesign(camera, anchor));
  return panBy(zoomed, [anchor[0] - left, anchor[1] - top]);
}

const NO_INSETS: Insets = { left: 0, right: 0, top: 0, bottom: 0 };
const LEAST_FREE_SIDE = 120;
const FIT_SHARE = 0.8;

/** The part of the screen that no panel covers. Where the panels leave too little, they do not count. */
export function freeArea({ width, height }: Camera, insets: Insets): { middle: Vec; size: Vec } {
  const { left, right } = width - insets.left - insets.right < LEAST_FREE_SIDE ? NO_INSETS : insets;
  const { top, bottom } = height - insets.top - insets.bottom < LEAST_FREE_SIDE ? NO_INSETS : insets;
  return {
    middle: [(width + left - right) / 2, (height + top - bottom) / 2],
    size: [width - left - right, height - top - bottom],
  };
}

/** Shows the box in the middle of the free area, with a margin. */
export function fitBox(camera: Camera, { minX, minY, maxX, maxY }: Box, insets = NO_INSETS): Camera {
  if (!(minX <= maxX)) return { ...camera, x: 0, y: 0, zoom: 1 };
  const { middle, size } = freeArea(camera, insets);
  const zoom = FIT_SHARE * Math.min(size[0] / (maxX - minX), size[1] / (maxY - minY));
  const centred = {
    ...camera,
    x: (minX + maxX) / 2,
    y: (minY + maxY) / 2,
    zoom: Number.isFinite(zoom) ? clampZoom(zoom) : camera.zoom,
  };
  return panBy(centred, [middle[0] - camera.width / 2, middle[1] - camera.height / 2]);
}

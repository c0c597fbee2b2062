import type { Point } from "@tautline/geometry";
import type { Vec } from "../model/box.ts";
import type { Camera } from "../model/camera.ts";

const COLORS = [
  "canvas",
  "canvas-grid",
  "canvas-grid-strong",
  "ink",
  "accent",
  "on-accent",
  "surface",
  "border",
  "border-strong",
  "accent-soft",
  "text-muted",
  "danger",
  "guide-blue",
  "guide-orange",
  "guide-violet",
  "guide-pink",
] as const;

export type Palette = Record<(typeof COLORS)[number], string>;

/** All that a picture depends on, besides what it shows. */
export interface View {
  readonly camera: Camera;
  readonly palette: Palette;
  readonly pixelRatio: number;
}

/** What one frame is drawn with. The context's units are CSS pixels. */
export interface Scene extends View {
  readonly context: CanvasRenderingContext2D;
}

export function readPalette(element: Element): Palette {
  const style = getComputedStyle(element);
  return Object.fromEntries(COLORS.map((name) => [name, style.getPropertyValue(`--${name}`)])) as Palette;
}

/** Sizes the canvas to the view, and returns a scene that draws on it. */
export function sceneOn(canvas: HTMLCanvasElement, { camera, palette, pixelRatio }: View): Scene {
  const [width, height] = [camera.width, camera.height].map((size) =>
    Math.max(1, Math.round(size * pixelRatio)),
  );
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
  context.lineCap = context.lineJoin = "round";
  return { context, camera, palette, pixelRatio };
}

export function clear({ context, camera }: Scene): void {
  context.clearRect(0, 0, camera.width + 1, camera.height + 1);
}

/** The middle of the device pixel at a coordinate, where a hairline is sharp. */
export function crisp({ pixelRatio }: Scene, coordinate: number): number {
  return (Math.floor(coordinate * pixelRatio) + 0.5) / pixelRatio;
}

/** The shares of the way along a segment at which either coordinate passes its limit, and then its end. */
function crossings(from: Vec, to: Vec, limits: Vec): number[] {
  const shares = ([0, 1] as const).flatMap((axis) =>
    [-limits[axis], limits[axis]].map((limit) => (limit - from[axis]) / (to[axis] - from[axis])),
  );
  return [...shares.filter((share) => share > 0 && share < 1).sort((a, b) => a - b), 1];
}

/**
 * Adds a polyline to the path. A canvas works in single precision, so the camera is applied here, and
 * whatever lies over `margin` pixels off the screen is pressed onto that frame, which changes no fill.
 */
export function trace(
  { context, camera }: Scene,
  points: readonly Point[],
  closed = false,
  margin = 2000,
): void {
  const { x, y, zoom } = camera;
  const [middleX, middleY] = [camera.width / 2, camera.height / 2];
  const [limitX, limitY] = [middleX + margin, middleY + margin];
  const pressed = (right: number, down: number): Vec => [
    middleX + Math.max(-limitX, Math.min(limitX, right)),
    middleY + Math.max(-limitY, Math.min(limitY, down)),
  ];
  const count = points.length + (closed && points.length > 0 ? 1 : 0);
  let [lastRight, lastDown, wasNear] = [0, 0, true];
  for (let index = 0; index < count; index++) {
    const point = points[index % points.length] as Point;
    const right = (point[0] - x) * zoom;
    const down = (y - point[1]) * zoom;
    const isNear = Math.abs(right) <= limitX && Math.abs(down) <= limitY;
    if (index === 0) context.moveTo(...pressed(right, down));
    else if (isNear && wasNear) context.lineTo(middleX + right, middleY + down);
    else {
      for (const share of crossings([lastRight, lastDown], [right, down], [limitX, limitY])) {
        context.lineTo(
          ...pressed(lastRight + share * (right - lastRight), lastDown + share * (down - lastDown)),
        );
      }
    }
    lastRight = right;
    lastDown = down;
    wasNear = isNear;
  }
  if (closed) context.closePath();
}

export function stroke({ context }: Scene, color: string, width: number): void {
  context.strokeStyle = color;
  context.lineWidth = width;
  context.stroke();
}

import { FormatError } from "../format-error.ts";
import { pathData } from "../svg-export/path.ts";
import type { Scene } from "./scene.ts";

// The little that is used of the canvas, so that the rest of the package cannot come to rely on the DOM's types.
declare const Path2D: new (data: string) => object;
declare const OffscreenCanvas: new (
  width: number,
  height: number,
) => {
  getContext(kind: "2d", options: { willReadFrequently: boolean }): Context | null;
  convertToBlob(): Promise<{ arrayBuffer(): Promise<ArrayBuffer> }>;
};

interface Context {
  fillStyle: string;
  strokeStyle: string;
  globalAlpha: number;
  lineWidth: number;
  lineCap: string;
  lineJoin: string;
  fillRect(x: number, y: number, width: number, height: number): void;
  fill(path: object, rule: string): void;
  stroke(path: object): void;
}

export function hasCanvas(): boolean {
  return typeof OffscreenCanvas !== "undefined";
}

export async function paintWithCanvas(scene: Scene): Promise<Uint8Array> {
  const { width, height } = scene.page.layout;
  const refusal = new FormatError(`This browser cannot draw ${width} × ${height} pixels. Choose fewer.`);
  const canvas = new OffscreenCanvas(width, height);
  // Painted without the graphics card, whose limits and smoothing differ from one machine to the next.
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw refusal;
  paint(context, scene);
  const blob = await canvas.convertToBlob().catch(() => Promise.reject(refusal));
  return new Uint8Array(await blob.arrayBuffer());
}

function paint(context: Context, { figures, page, background }: Scene): void {
  if (background) {
    [context.fillStyle, context.globalAlpha] = [background.hex, background.opacity];
    context.fillRect(0, 0, page.layout.width, page.layout.height);
  }
  context.lineCap = context.lineJoin = "round";
  for (const { subpaths, fill, fillRule, stroke, strokeWidth } of figures) {
    const path = new Path2D(pathData(subpaths, page));
    if (fill) {
      [context.fillStyle, context.globalAlpha] = [fill.hex, fill.opacity];
      context.fill(path, fillRule);
    }
    if (stroke) {
      [context.strokeStyle, context.globalAlpha] = [stroke.hex, stroke.opacity];
      context.lineWidth = strokeWidth * page.layout.scale;
      context.stroke(path);
    }
  }
}

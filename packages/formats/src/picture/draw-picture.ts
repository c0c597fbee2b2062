import type { DesignInput } from "@tautline/document";
import { flatten } from "@tautline/geometry";
import { asAttribute, inkOn, isLostOn } from "./colors.ts";
import { type Frame, frameAround } from "./frame.ts";
import { hatch } from "./hatching.ts";
import { shadeSurfaces } from "./shading.ts";
import { extent, type Sketch, sketchShapes, trace } from "./sketch.ts";

export interface PictureOptions {
  /** In pixels. */
  width: number;
  height: number;
  /** Without it the picture is transparent, and drawn for a light page. */
  background?: string;
}

/** The characters spent on outlines. Hatching adds at most 140,000. */
const BUDGET = 250_000;
const FACET_LENGTH = 110;
// In pixels.
const TOLERANCE = 0.15;
const THINNEST = 0.75;

/**
 * A standalone SVG of the visible shapes, fitted into the size: paths alone, with none of the design's text.
 * It stays under 400 kB. Where the shapes would need more, the smallest are only hatched in.
 */
export function drawPicture(design: DesignInput, { width, height, background }: PictureOptions): string {
  if (![width, height].every((pixels) => pixels >= 1 && pixels <= 100_000)) {
    throw new RangeError(`A picture's sides must be 1 to 100,000 pixels, not ${width} and ${height}.`);
  }
  const sketches = sketchShapes(design.shapes);
  const frame = frameAround(sketches, width, height);
  const paper = background ?? "white";

  const paths = new Map<Sketch, string>();
  let left = BUDGET;
  for (const sketch of sketches.toSorted((a, b) => extent(b.box) - extent(a.box))) {
    if (left <= 0) break;
    if (sketch.facets) {
      // They are drawn together, in order of depth.
      const length = FACET_LENGTH * sketch.facets.length;
      if (length <= left) paths.set(sketch, "");
      left -= length;
      continue;
    }
    const path = drawShape(sketch, frame, paper, left);
    if (path) paths.set(sketch, path);
    // A shape that did not fit costs time, so only a few may try.
    left -= path?.length ?? BUDGET / 8;
  }
  const hatched = sketches.filter((sketch) => !paths.has(sketch));
  const lineWidth = Math.max(1, Math.min(width, height) / (sketches.length > 200 ? 400 : 160));

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    background ? `<rect width="${width}" height="${height}" fill="${asAttribute(background)}"/>` : "",
    `<g fill="none" stroke="${inkOn(paper)}" stroke-width="${round(lineWidth)}" stroke-linecap="round" stroke-linejoin="round">`,
    shadeSurfaces([...paths.keys()], frame),
    sketches.map((sketch) => paths.get(sketch) ?? "").join(""),
    hatched.length > 0 ? hatch(hatched, frame) : "",
    "</g></svg>",
  ].join("");
}

function round(pixels: number): number {
  return Math.round(pixels * 10) / 10;
}

/** One path for all the shape's curves, so that they cut holes in its fill. Undefined if it is too long. */
function drawShape(sketch: Sketch, frame: Frame, paper: string, room: number): string | undefined {
  let path = `<path${paintOf(sketch, frame, paper)} d="`;
  for (const { spec, samples } of sketch.curves) {
    const outline = (spec && trace(spec, (curve) => flatten(curve, TOLERANCE / frame.zoom))) ?? samples;
    path += subpath(frame.place(outline));
    if (path.length > room) return undefined;
  }
  return `${path}"/>`;
}

function subpath(pixels: Float64Array): string {
  const vertices: string[] = [];
  for (let at = 0; at < pixels.length; at += 2) {
    const vertex = `${round(pixels[at] as number)} ${round(pixels[at + 1] as number)}`;
    if (vertex !== vertices.at(-1)) vertices.push(vertex);
  }
  // A lone move draws nothing, where a line of no length draws a dot.
  return `M${vertices.join(" ")}${vertices.length === 1 ? "h0" : ""}`;
}

function paintOf({ style, box }: Sketch, { zoom }: Frame, paper: string): string {
  const { fill = "none", fillRule, stroke, strokeWidth } = style;
  const paint: Record<string, string | number | undefined> = {
    fill: fill === "none" ? undefined : asAttribute(fill),
    "fill-rule": fillRule === "evenodd" ? fillRule : undefined,
    stroke: stroke === undefined || isLostOn(paper, stroke) ? undefined : asAttribute(stroke),
    "stroke-width":
      strokeWidth === undefined ? undefined : Math.min(1e6, Math.max(THINNEST, round(strokeWidth * zoom))),
  };
  if (stroke === "none" && fill !== "none") {
    // A hairline shows a fill that has the paper's colour, or is too thin to cover a pixel.
    const isThin = Math.min(box.maxX - box.minX, box.maxY - box.minY) * zoom < 1;
    if (isLostOn(paper, fill)) paint.stroke = "#999";
    else if (isThin) paint.stroke = paint.fill;
    paint["stroke-width"] = THINNEST;
  }
  return Object.entries(paint)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${value}"`))
    .join("");
}

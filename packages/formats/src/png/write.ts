import { type Design, unitFactor } from "@tautline/document";
import { drawDesign } from "../drawing/drawing.ts";
import { Page, sizeOf } from "../drawing/page.ts";
import { BLACK, type Paint, parsePaint } from "../drawing/paint.ts";
import { FormatError } from "../format-error.ts";
import { isDark } from "../picture/colors.ts";
import { emptyBox, extent, include, sketchShapes } from "../picture/sketch.ts";
import type { Writer } from "../writing/writer.ts";
import { withDensity } from "./density.ts";
import { hasCanvas, paintWithCanvas } from "./with-canvas.ts";
import { paintWithResvg } from "./with-resvg.ts";

/** On the longer side. */
const PIXELS = { least: 16, usual: 2048, most: 8192 };
// In pixels. The margin is room for smoothing, and for strokes that were widened to be seen.
const TOLERANCE = 0.1;
const THINNEST = 1;
const MARGIN = 1;
/** PNG counts whole pixels to the metre. Rounding fewer than these would waste much of the picture. */
const DENSITIES = { least: 20, most: 2 ** 31 - 1 };

export const writePng: Writer = async (design, context) => {
  const { pixels = PIXELS.usual, notes } = context;
  if (!Number.isInteger(pixels) || pixels < PIXELS.least || pixels > PIXELS.most) {
    const range = `${PIXELS.least} to ${PIXELS.most.toLocaleString("en")}`;
    throw new FormatError(
      `A PNG's longer side must be a whole number of pixels from ${range}, not ${pixels}.`,
    );
  }
  const background = backgroundOf(context.background);
  const tolerance = (TOLERANCE * roughSize(design)) / pixels;
  const drawing = drawDesign(design, { ...context, tolerance, arcs: false, ink: inkFor(background) });

  const metre = unitFactor("m", design.units);
  const fit = (pixels - 2 * MARGIN) / extent(drawing.box);
  const density = Math.floor(fit * metre);
  const hasSize = density >= DENSITIES.least && density <= DENSITIES.most;
  if (!hasSize) notes.assume("PNG cannot record a physical size at this scale, so the file has none.");
  const scale = hasSize ? density / metre : fit;
  const size = sizeOf(drawing, scale);
  const shorter = Math.min(pixels, Math.ceil(Math.min(size.width, size.height)) + 2 * MARGIN);
  const [width, height] = size.width >= size.height ? [pixels, shorter] : [shorter, pixels];

  const figures = drawing.figures.map((figure) => ({
    ...figure,
    strokeWidth: Math.max(figure.strokeWidth, THINNEST / scale),
  }));
  const page = new Page({ ...drawing, precision: 0.01 / scale }, { scale, width, height, yRuns: "down" });
  const png = await (hasCanvas() ? paintWithCanvas : paintWithResvg)({ figures, page, background });
  return { bytes: hasSize ? withDensity(png, density) : new Uint8Array(png), deviation: 1 / scale };
};

function backgroundOf(text: string | undefined): Paint | undefined {
  if (text === undefined) return undefined;
  const paint = parsePaint(text);
  if (paint) return paint;
  throw new FormatError(
    `The background must be a colour such as "white" or "#f8f8f6", not "${text.slice(0, 64)}".`,
  );
}

function inkFor(background: Paint | undefined): Paint {
  const isOnDark = background && background.opacity > 0.5 && isDark(background.hex);
  return isOnDark ? { hex: "#ffffff", opacity: 1 } : BLACK;
}

/** From samples, so it errs on the small side, and the tolerance with it. */
function roughSize({ shapes }: Design): number {
  const box = emptyBox();
  for (const { box: own } of sketchShapes(shapes)) include(box, [own.minX, own.minY, own.maxX, own.maxY]);
  return extent(box) > 0 ? extent(box) : 1;
}

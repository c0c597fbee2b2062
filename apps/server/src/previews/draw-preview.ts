import { Resvg } from "@resvg/resvg-js";
import type { DesignInput } from "@tautline/document";
import { drawPicture } from "@tautline/formats";
import { PREVIEW_SIZE } from "./preview.ts";

/** The editor's light canvas. */
const PAPER = "#f8f8f6";

/** The drawing alone, as a PNG. The name goes beside it as text, so no font is needed for any script. */
export function drawPreview(design: DesignInput): Uint8Array {
  const svg = drawPicture(design, { ...PREVIEW_SIZE, background: PAPER });
  return new Resvg(svg, { font: { loadSystemFonts: false } }).render().asPng();
}

import { type Units, unitFactor } from "@tautline/document";
import { strToU8 } from "fflate";
import { drawDesign } from "../drawing/drawing.ts";
import { Page, sizeOf } from "../drawing/page.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { Writer } from "../writing/writer.ts";
import { embedDesign } from "./embedded.ts";
import { paintAttributes, pathData } from "./path.ts";
import { INKSCAPE_NAMESPACE, SVG_NAMESPACE } from "./survey.ts";
import { xmlName } from "./xml-text.ts";

/** For the units that SVG lacks. */
const STAND_INS: Partial<Record<Units, Units>> = { m: "mm", ft: "in" };

/** A path for each shape, with no group, transform or style sheet, and one user unit to the physical unit. */
export const writeSvg: Writer = (design, context) => {
  const { title, original, notes } = context;
  const drawing = drawDesign(design, { ...context, arcs: true });
  const units = STAND_INS[design.units] ?? design.units;
  if (units !== design.units) {
    notes.change(() => `SVG has no unit "${design.units}", so the same size is given in ${units}.`);
  }
  if (original.shapes.some((shape) => shape.hidden)) {
    notes.assume("Hidden shapes are not drawn, but the design inside the SVG still holds them.");
  }
  const scale = unitFactor(design.units, units);
  const page = new Page(drawing, { scale, ...sizeOf(drawing, scale), yRuns: "down" });
  const [width, height] = [page.number(page.layout.width), page.number(page.layout.height)];

  const head = `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="${SVG_NAMESPACE}" xmlns:inkscape="${INKSCAPE_NAMESPACE}" width="${width}${units}" height="${height}${units}" viewBox="0 0 ${width} ${height}">
<title>${xmlName(title)}</title>
`;
  const paths = drawing.figures.map((figure, at) => {
    const name = xmlName(figure.name);
    const attributes = `${paintAttributes(figure, page)} d="${pathData(figure.subpaths, page)}"`;
    return `<path id="shape-${at + 1}" inkscape:label="${name}" ${attributes}><title>${name}</title></path>\n`;
  });
  const drawn = head + paths.join("");
  const bytes = strToU8(`${drawn}${embedDesign(original, `${drawn}</svg>`)}\n</svg>\n`);
  if (bytes.length > FILE_LIMITS.bytes) {
    notes.assume("This SVG is too large to open here again. Keep a Tautline design file too.");
  }
  return { bytes, deviation: drawing.deviation };
};

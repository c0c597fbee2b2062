import { PDFDocument, PDFName, PDFNumber, PrintScaling } from "@cantoo/pdf-lib";
import { unitFactor } from "@tautline/document";
import { drawDesign } from "../drawing/drawing.ts";
import { Page, sizeOf } from "../drawing/page.ts";
import { FormatError } from "../format-error.ts";
import { extent } from "../picture/sketch.ts";
import type { Writer } from "../writing/writer.ts";
import { contentOf } from "./content.ts";

// Acrobat's limits on a page's side, in user units, and on the points in a user unit.
const SHORTEST_SIDE = 3;
const LONGEST_SIDE = 14_400;
const LARGEST_UNIT = 75_000;

/** One page, the size of the drawing. */
export const writePdf: Writer = async (design, context) => {
  const drawing = drawDesign(design, { ...context, arcs: false });
  const points = unitFactor(design.units, "pt");
  const userUnit = Math.max(1, Math.ceil((extent(drawing.box) * points) / LONGEST_SIDE));
  if (userUnit > LARGEST_UNIT) {
    throw new FormatError(
      "A PDF page can be 381 km across at most, and this design is larger. Scale it down.",
    );
  }
  if (userUnit > 1) {
    context.notes.assume(
      `The page is over 200 in across. A program that ignores PDF's UserUnit shows it at 1:${userUnit}.`,
    );
  }
  const scale = points / userUnit;
  const size = sizeOf(drawing, scale);
  const [width, height] = [Math.max(SHORTEST_SIDE, size.width), Math.max(SHORTEST_SIDE, size.height)];

  // With no dates in it, the same design gives the same bytes.
  const pdf = await PDFDocument.create({ updateMetadata: false });
  pdf.setTitle(context.title, { showInWindowTitleBar: true });
  pdf.setCreator("Tautline");
  pdf.catalog.getOrCreateViewerPreferences().setPrintScaling(PrintScaling.None);
  const { node } = pdf.addPage([width, height]);
  if (userUnit > 1) node.set(PDFName.of("UserUnit"), PDFNumber.of(userUnit));
  const page = new Page(drawing, { scale, width, height, yRuns: "up" });
  const content = contentOf(drawing.figures, page, (ca, CA) => {
    const name = `Opacity${ca}-${CA}`;
    node.setExtGState(PDFName.of(name), pdf.context.obj({ Type: "ExtGState", ca, CA }));
    return name;
  });
  node.addContentStream(pdf.context.register(pdf.context.flateStream(content)));
  return { bytes: await pdf.save({ useObjectStreams: false }), deviation: drawing.deviation };
};

import type { DesignInput, ShapeInput } from "@tautline/document";
import { FormatError } from "../format-error.ts";
import type { Notes } from "../notes.ts";
import type { ReadContext } from "../reading/reader.ts";
import { embeddedDesign } from "../svg-export/embedded.ts";
import { Faults } from "./faults.ts";
import { placeShapes } from "./place.ts";
import { planDrawing } from "./plan.ts";
import { Cascade } from "./style/cascade.ts";
import { Painter } from "./style/paint.ts";
import { pageOf } from "./viewport.ts";
import { sourceText } from "./xml/source.ts";
import { parseTree } from "./xml/tree.ts";

export function readSvg(bytes: Uint8Array, context: ReadContext): DesignInput {
  const { notes, title, onProgress } = context;
  const text = sourceText(bytes, notes);
  const embedded = embeddedDesign(text);
  if (typeof embedded === "object") return embedded;
  if (embedded === "edited") {
    notes.change(
      () =>
        "The file was edited after Tautline saved it, so its paths were read, without their shape parameters.",
    );
  }

  const tree = parseTree(text, notes, (share) => onProgress?.(0.3 * share));
  const faults = new Faults();
  const page = pageOf(tree.root, faults, context);
  const cascade = new Cascade(tree.styleSheets, faults, notes);
  const root = planDrawing(tree, cascade, faults, notes);
  onProgress?.(0.6);
  const shapes = placeShapes(root, title, {
    page,
    painter: new Painter(tree, cascade, faults, notes),
    faults,
    notes,
    onProgress: (share) => onProgress?.(0.6 + 0.4 * share),
  });
  faults.report(notes);
  if (shapes.length === 0) throw nothingDrawn(notes);
  onProgress?.(1);
  return { format: "tautline", version: 1, units: page.units, shapes: outlineUnpainted(shapes, notes) };
}

function nothingDrawn(notes: Notes): FormatError {
  const skipped = notes.list().flatMap(({ kind, message }) => (kind === "skipped" ? message : []));
  const advice = skipped.some((message) => message.includes("text element"))
    ? ["Convert text to paths first."]
    : [];
  return new FormatError(["The file draws no paths or shapes.", ...skipped.slice(0, 5), ...advice].join(" "));
}

/** A shape with no paint gets the usual line. Beside painted ones it is an icon's frame or the like, so it is hidden. */
function outlineUnpainted(shapes: ShapeInput[], notes: Notes): ShapeInput[] {
  const isUnpainted = ({ style }: ShapeInput): boolean => style?.fill === "none" && style.stroke === "none";
  const hidden = !shapes.every(isUnpainted);
  const verb = hidden ? "Hid" : "Outlined";
  return shapes.map((shape) => {
    if (!isUnpainted(shape)) return shape;
    notes.change(
      (count) =>
        `${verb} ${count.toLocaleString("en")} ${count === 1 ? "shape" : "shapes"} with no fill or stroke.`,
    );
    return { ...shape, style: {}, ...(hidden && { hidden }) };
  });
}

import { FormatError } from "../format-error.ts";
import type { Notes } from "../notes.ts";
import type { Reader } from "../reading/reader.ts";
import { scaling } from "./affine.ts";
import { expand } from "./blocks.ts";
import { readDrawing } from "./drawing.ts";
import type { Broken } from "./entities/entity.ts";
import { openDxf } from "./file/open.ts";
import { Shapes } from "./shapes.ts";
import { readUnits } from "./units.ts";

/** Of the whole time, what reading the file takes. */
const READING = 0.8;
/** Broken entities that get a note of their own. */
const MOST_NAMED = 10;

export const readDxf: Reader = (bytes, context) => {
  const { notes, onProgress } = context;
  let reported = 0;
  const report = (share: number): void => {
    if (share < reported + 0.01) return;
    reported = Math.min(1, share);
    onProgress?.(reported);
  };

  const file = openDxf(bytes, notes, (share) => report(READING * share));
  const drawing = readDrawing(file, notes);
  const { units, factor } = readUnits(drawing.header, context);
  const collected = new Shapes();
  const broken = new Set<Broken>();
  expand(drawing, scaling(factor, factor, factor), {
    draw: (entity, map, look, copy) => collected.add(entity, map, look, copy),
    skip: (entity) => (entity.is === "broken" ? broken.add(entity) : notes.skip(entity.one, entity.many)),
    progress: (share) => report(READING + (1 - READING) * share),
  });
  const shapes = collected.finish(units, notes);
  if (shapes.length === 0) throw nothingToDraw([...broken][0], file.isBinary, notes);

  for (const { type, position, cause } of [...broken].slice(0, MOST_NAMED)) {
    notes.skip(`${type} at ${file.isBinary ? "byte" : "line"} ${position}: ${cause}`);
  }
  if (broken.size > MOST_NAMED)
    notes.skip("more broken entity", "more broken entities", broken.size - MOST_NAMED);
  onProgress?.(1);
  return { format: "tautline", version: 1, units, shapes };
};

function nothingToDraw(broken: Broken | undefined, isBinary: boolean, notes: Notes): FormatError {
  if (broken) {
    return new FormatError(
      `The ${broken.type} cannot be read: ${broken.cause}. The drawing has no other curves. Repair it in your CAD program and save it again.`,
      isBinary ? undefined : broken.position,
    );
  }
  const skipped = notes.list().filter(({ kind }) => kind === "skipped");
  const advice = "Explode what you need into lines, arcs or splines in model space, and save it again.";
  const reasons = skipped.length > 0 ? [...skipped.slice(0, 5).map(({ message }) => message), advice] : [];
  return new FormatError(["The drawing has no curves in model space.", ...reasons].join(" "));
}

import {
  convertShape,
  type Design,
  type DesignInput,
  type Shape,
  type Units,
  unitFactor,
} from "@tautline/document";
import { refusingAsFormatError } from "../format-error.ts";
import { OUTPUT_FORMATS, type OutputName } from "../formats.ts";
import { type Note, Notes } from "../notes.ts";
import { checkOptions } from "../options.ts";
import { withWireframes } from "../surfaces/wireframes.ts";
import type { WriteOptions, Written } from "./writer.ts";

export interface Exported extends Written {
  readonly units: Units;
  readonly notes: readonly Note[];
}

const DEFAULT_TOLERANCE_MM = 0.01;

/** Rejects with a `FormatError` that names the cause. */
export async function exportFile(
  given: DesignInput,
  format: OutputName,
  options: WriteOptions = {},
): Promise<Exported> {
  checkOptions(options);
  const original = complete(given);
  const { load, wireframes, options: used } = OUTPUT_FORMATS[format];
  const isWhole = format === "tautline";
  const { title = "Design" } = options;
  const units = (used.includes("units") && options.units) || original.units;
  const { tolerance = DEFAULT_TOLERANCE_MM * unitFactor("mm", units) } = options;
  const notes = new Notes();
  const factor = unitFactor(original.units, units);
  const shapes = isWhole
    ? original.shapes
    : shown(original, notes).map((shape) => convertShape(shape, factor));
  const write = await load();
  const isToleranceChosen = options.tolerance !== undefined && used.includes("tolerance");
  const context = { ...options, tolerance, isToleranceChosen, title, notes, original };
  const written = await refusingAsFormatError(async () => {
    const design = { ...original, units, shapes };
    return write(wireframes ? withWireframes(design, wireframes, notes) : design, context);
  });
  return { ...written, units, notes: notes.list() };
}

/** The same ids each time, so that a design gives the same file each time. */
function complete(design: DesignInput): Design {
  const taken = new Set(design.shapes.map(({ id }) => id));
  let count = 0;
  function freeId(): string {
    while (taken.has(`shape-${++count}`));
    return `shape-${count}`;
  }
  const shapes = design.shapes.map(({ id = freeId(), name = "Shape", style = {}, ...rest }) => ({
    id,
    name,
    style,
    ...rest,
  }));
  return { ...design, shapes };
}

function shown({ shapes }: Design, notes: Notes): Shape[] {
  return shapes.filter(({ hidden, unreadable }) => {
    if (unreadable !== undefined) notes.skip("shape that cannot be read", "shapes that cannot be read");
    else if (hidden) notes.skip("hidden shape");
    return unreadable === undefined && !hidden;
  });
}

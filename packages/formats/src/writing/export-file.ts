import { type Design, type DesignInput, type Units, unitFactor } from "@tautline/document";
import type { Point } from "@tautline/geometry";
import { OUTPUT_FORMATS, type OutputName } from "../formats.ts";
import { type Note, Notes } from "../notes.ts";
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
  const shapes = given.shapes.map((shape, index) => ({
    id: `shape-${index + 1}`,
    name: "Shape",
    style: {},
    ...shape,
  }));
  const original = { ...given, shapes } as Design;
  const { units = original.units, title = "Design" } = options;
  const { tolerance = DEFAULT_TOLERANCE_MM * unitFactor("mm", units) } = options;
  const factor = unitFactor(original.units, units);
  const shown = original.shapes
    .filter((shape) => !shape.hidden && shape.unreadable === undefined)
    .map((shape) => ({
      ...shape,
      style: { ...shape.style, strokeWidth: shape.style.strokeWidth && shape.style.strokeWidth * factor },
      curves: shape.curves.map((spec) => ({
        ...spec,
        points: spec.points.map((point) => point.map((value) => value * factor) as Point),
      })),
    }));
  const notes = new Notes();
  const write = await OUTPUT_FORMATS[format].load();
  const context = { ...options, tolerance, title, notes, original };
  return { ...(await write({ ...original, units, shapes: shown }, context)), units, notes: notes.list() };
}

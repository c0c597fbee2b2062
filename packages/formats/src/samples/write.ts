import { curvesOf } from "@tautline/document";
import {
  type Curve,
  createCurve,
  createSurface,
  curvature,
  length,
  parameterAtLength,
} from "@tautline/geometry";
import { FormatError } from "../format-error.ts";
import type { WriteOptions, Writer } from "../writing/writer.ts";
import { gridOf, SURFACE_COLUMNS } from "./grid.ts";
import { unitTangent } from "./tangent.ts";
import { textCell } from "./text-cell.ts";

/** Browsers and Node both have it, but the language's own types do not. */
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const DEFAULT_COUNT = 100;
/** A spreadsheet holds 1,048,576 rows. */
const MOST_ROWS = 1_000_000;

export const writeSamples: Writer = ({ shapes, units }, context) => {
  const { count = DEFAULT_COUNT, spacing, notes, onProgress } = context;
  const specs = shapes.flatMap(curvesOf);
  const surfaces = shapes.filter(({ surface }) => surface).length;
  const total = countRows(count, specs.length, surfaces);
  const isInSpace = surfaces > 0 || specs.some(({ points }) => points[0]?.length === 3);
  const axes = isInSpace ? ["x", "y", "z"] : ["x", "y"];
  const ofCurves = [...axes.map((axis) => `tangent_${axis}`), "curvature"];
  const ofSurfaces = surfaces > 0 ? SURFACE_COLUMNS : [];
  const lines = [["shape", "curve", "u", "distance", ...axes, ...ofCurves, "units", ...ofSurfaces].join()];
  const blank = (columns: readonly string[]): string[] => columns.map(() => "");
  function addRow(cells: readonly (string | number)[]): void {
    if (lines.push(cells.join()) % 1000 === 0) onProgress?.((lines.length - 1) / total);
  }
  for (const { name, curves = [], surface } of shapes) {
    const label = textCell(name);
    for (const [index, spec] of curves.entries()) {
      for (const values of samplesOf(createCurve(spec), count, spacing, axes.length)) {
        addRow([label, index + 1, ...values, units, ...blank(ofSurfaces)]);
      }
    }
    if (!surface) continue;
    notes.assume(`Each surface is sampled on a grid of ${count} by ${count}, even in u and v.`);
    for (const { line, u, point, cells } of gridOf(createSurface(surface), count)) {
      addRow([label, line, u, "", ...point, ...blank(ofCurves), units, ...cells]);
    }
  }
  // Excel needs a byte-order mark to read UTF-8. Other programs trip on one, so plain ASCII goes without.
  const mark = shapes.some(({ name }) => /\P{ASCII}/u.test(name)) ? "\ufeff" : "";
  return { bytes: new TextEncoder().encode(`${mark}${lines.join("\n")}\n`), deviation: 0 };
};

function countRows(count: number, curves: number, surfaces: number): number {
  if (!Number.isInteger(count) || count < 2) {
    throw new FormatError(`The count of samples must be a whole number of 2 or more, not ${count}.`);
  }
  const total = count * curves + count ** 2 * surfaces;
  if (total <= MOST_ROWS) return total;
  // The root of a quadratic, in the form that holds without any surface too.
  const fitting = Math.floor((2 * MOST_ROWS) / (curves + Math.sqrt(curves ** 2 + 4 * surfaces * MOST_ROWS)));
  const [rows, limit, most] = [total, MOST_ROWS, fitting].map((number) => number.toLocaleString("en"));
  const where = surfaces > 0 ? "each way" : "on each curve";
  const advice = fitting >= 2 ? `Take at most ${most} samples ${where}` : "Export fewer shapes";
  throw new FormatError(`${rows} rows are past the limit of ${limit}. ${advice}.`);
}

/** For each sample: u, the distance from the start, the point, the unit tangent and the curvature. */
function* samplesOf(
  curve: Curve,
  count: number,
  spacing: WriteOptions["spacing"],
  dimension: number,
): Generator<number[]> {
  const [start, end] = curve.domain;
  const total = length(curve);
  const byLength = spacing === "length" && total > 0;
  const padding = dimension > curve.dimension ? [0] : [];
  for (let index = 0; index < count; index++) {
    const share = index / (count - 1);
    let [u, distance] = [end, total];
    if (share < 1) {
      u = byLength ? parameterAtLength(curve, share * total) : start + share * (end - start);
      distance = byLength ? share * total : length(curve, start, u);
    }
    const bend = curvature(curve, u);
    // A cusp has no one side, and a spreadsheet would take "-Infinity" for a formula.
    const shown = Number.isFinite(bend) ? bend : Number.POSITIVE_INFINITY;
    yield [u, distance, ...curve.point(u), ...padding, ...unitTangent(curve, u), ...padding, shown];
  }
}

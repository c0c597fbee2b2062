import { curvesOf } from "@tautline/document";
import { type Curve, createCurve, curvature, length, parameterAtLength } from "@tautline/geometry";
import { FormatError } from "../format-error.ts";
import type { WriteOptions, Writer } from "../writing/writer.ts";
import { unitTangent } from "./tangent.ts";
import { textCell } from "./text-cell.ts";

/** Browsers and Node both have it, but the language's own types do not. */
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const DEFAULT_COUNT = 100;
/** A spreadsheet holds 1,048,576 rows. */
const MOST_ROWS = 1_000_000;

export const writeSamples: Writer = ({ shapes, units }, { count = DEFAULT_COUNT, spacing, onProgress }) => {
  const specs = shapes.flatMap(curvesOf);
  checkCount(count, specs.length);
  const axes = specs.some(({ points }) => points[0]?.length === 3) ? ["x", "y", "z"] : ["x", "y"];
  const tangents = axes.map((axis) => `tangent_${axis}`);
  const lines = [["shape", "curve", "u", "distance", ...axes, ...tangents, "curvature", "units"].join()];
  for (const { name, curves = [] } of shapes) {
    const label = textCell(name);
    for (const [index, spec] of curves.entries()) {
      for (const values of samplesOf(createCurve(spec), count, spacing, axes.length)) {
        lines.push([label, index + 1, ...values, units].join());
        if (lines.length % 1000 === 0) onProgress?.((lines.length - 1) / (count * specs.length));
      }
    }
  }
  // Excel needs a byte-order mark to read UTF-8. Other programs trip on one, so plain ASCII goes without.
  const mark = shapes.some(({ name }) => /\P{ASCII}/u.test(name)) ? "\ufeff" : "";
  return { bytes: new TextEncoder().encode(`${mark}${lines.join("\n")}\n`), deviation: 0 };
};

function checkCount(count: number, curves: number): void {
  if (!Number.isInteger(count) || count < 2) {
    throw new FormatError(`The count of samples must be a whole number of 2 or more, not ${count}.`);
  }
  if (count * curves <= MOST_ROWS) return;
  const [rows, limit, most] = [count * curves, MOST_ROWS, Math.floor(MOST_ROWS / curves)].map((number) =>
    number.toLocaleString("en"),
  );
  const advice =
    2 * curves <= MOST_ROWS ? `Take at most ${most} samples on each curve` : "Export fewer shapes";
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

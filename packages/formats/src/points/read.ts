import { LIMITS, type ShapeInput, storableName } from "@tautline/document";
import { GeometryError, type Point } from "@tautline/geometry";
import { FormatError } from "../format-error.ts";
import type { Notes } from "../notes.ts";
import type { ReadContext, Reader } from "../reading/reader.ts";
import { airfoilOf } from "./airfoil.ts";
import { type CurveOptions, curvesOf } from "./curves.ts";
import { sizeOf } from "./extent.ts";
import { type Group, groupsOf } from "./grouping.ts";
import { plainText } from "./plain-text.ts";
import { readTable, type Table } from "./table.ts";

/** With a knot each and every digit, about as many points as a design's size limit has room for. */
const MOST_KEPT = { 2: 550_000, 3: 400_000 } as const;

/** The tolerance of a fit when none is given, as a share of the points' size. */
const FIT_SHARE = { airfoil: 1e-4, other: 1e-3 } as const;

export const readPoints: Reader = (bytes, context) => {
  const { notes, points: mode = "through" } = context;
  const table = readTable(plainText(bytes, notes), context);
  const { points, units } = table;
  const most = MOST_KEPT[points[0]?.length ?? 2];
  if (mode !== "fit" && points.length > most) {
    const [count, limit] = [points.length, most].map((number) => number.toLocaleString("en"));
    throw new FormatError(
      `The list has ${count} points, and a design has room for ${limit}. Import it as a fit.`,
    );
  }
  const airfoil = airfoilOf(table, notes);
  const groups = airfoil
    ? [{ name: table.runs[0]?.name || (table.title ?? ""), lists: [airfoil] }]
    : groupsOf(points, table.runs);
  if (groups.length > LIMITS.shapes) {
    throw new FormatError(`The list is past the limit of ${LIMITS.shapes.toLocaleString("en")} shapes.`);
  }

  let done = 0;
  const options: CurveOptions = {
    mode,
    tolerance: mode === "fit" ? fitTolerance(table, airfoil, context) : 0,
    hasSharpEnds: airfoil !== undefined,
    notes,
    onPoints(count) {
      done += count;
      context.onProgress?.(0.5 + done / points.length / 2);
    },
  };
  const shapes = groups.flatMap((group) => shapesOf(group, context.title, options));
  if (shapes.length === 0) throw new FormatError("A curve needs at least two different points.", table.line);
  return { format: "tautline", version: 1, units, shapes };
};

function fitTolerance({ points, units }: Table, airfoil: Point[] | undefined, context: ReadContext): number {
  if (context.tolerance !== undefined) return context.tolerance;
  const tolerance = Number(
    (sizeOf(airfoil ?? points) * FIT_SHARE[airfoil ? "airfoil" : "other"]).toPrecision(1),
  );
  context.notes.assume(`No tolerance was given, so the fit is within ${tolerance} ${units} of the points.`);
  return tolerance;
}

function shapesOf({ name, lists }: Group, fallbackName: string, options: CurveOptions): ShapeInput[] {
  const curves = withoutZeroHeights(lists, options.notes).flatMap((list) => {
    try {
      const made = curvesOf(list, options);
      if (made.length === 0) options.notes.skip("curve of a single point", "curves of a single point");
      return made;
    } catch (error) {
      if (!(error instanceof GeometryError)) throw error;
      throw new FormatError(`The points make no curve: ${error.message}.`);
    }
  });
  const storable = storableName(name || fallbackName);
  return Array.from({ length: Math.ceil(curves.length / LIMITS.curvesPerShape) }, (_, part) => ({
    name: storable,
    curves: curves.slice(part * LIMITS.curvesPerShape, (part + 1) * LIMITS.curvesPerShape),
  }));
}

function withoutZeroHeights(lists: Point[][], notes: Notes): Point[][] {
  if (!lists.every((list) => list.every((point) => point[2] === 0))) return lists;
  notes.change(() => "Points whose z is 0 throughout became a plane curve.");
  return lists.map((list) => list.map(([x, y]) => [x, y]));
}

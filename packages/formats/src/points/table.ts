import type { Units } from "@tautline/document";
import type { Point } from "@tautline/geometry";
import { FormatError } from "../format-error.ts";
import type { ReadContext } from "../reading/reader.ts";
import { type Columns, findColumns } from "./columns.ts";
import { type Dialect, findDialect, isNumberedRemark } from "./dialect.ts";
import { Grouping, type Run } from "./grouping.ts";
import { isNumber, readNumbers } from "./numbers.ts";
import { quote, type Row, rowsOf, SPACES } from "./rows.ts";
import { type NamedUnit, settleUnits, splitUnit } from "./units.ts";

export interface Table {
  readonly units: Units;
  readonly points: Point[];
  /** The first line of text above the points. */
  readonly title: string | undefined;
  /** The line of the first point. */
  readonly line: number | undefined;
  readonly runs: readonly Run[];
}

const SEPARATOR_LINE = /^"?sep=([^\n])"?[,;\t]*(?=\n)/i;
/** What programs write in place of a number. */
const MISSING = /^(#.*|[-+]?(nan|inf|infinity)|n\/?a|null|none)$/i;
const SUMMARY = /^(totals?|sum|summe|mean|average|count)\b/i;

/** The points in a text whose lines end in line feeds. `onProgress` runs up to a half. */
export function readTable(whole: string, context: ReadContext): Table {
  const { notes } = context;
  const declared = SEPARATOR_LINE.exec(whole);
  const text = whole.slice(declared?.[0].length);
  const dialect = findDialect(text, declared?.[1]);
  const columns = findColumns(dialect, notes);
  const { axes, headerRows } = columns;
  const headerLine = Math.max(0, ...headerRows.map(({ line }) => line));

  const cells: string[] = [];
  const lines: number[] = [];
  const grouping = new Grouping(columns);
  let title: string | undefined;
  let remark: Row | undefined;
  for (const row of rowsOf(text, dialect.delimiter)) {
    if (headerRows.some(({ line }) => line === row.line)) continue;
    if (row.isComment) notes.skip("comment");
    else if (row.line > headerLine && isPoint(row, columns, dialect)) {
      if (remark) throw badRow(remark, columns);
      if (row.cells.slice(columns.width).some(isNumber)) throw tooLong(row, dialect);
      for (const axis of axes) cells.push(row.cells[axis] ?? "");
      grouping.add(row, lines.length);
      if (lines.push(row.line) % 10_000 === 0) context.onProgress?.(row.share / 2);
    } else if (
      row.line > headerLine &&
      isBrokenPoint(row, columns, dialect, lines.length > 0 || headerLine > 0)
    ) {
      throw badRow(row, columns);
    } else if (lines.length > 0) {
      remark ??= row;
      notes.skip("line of text below the points", "lines of text below the points");
    } else if (title === undefined) {
      title = dialect.delimiter === SPACES ? row.text.trim() : row.cells.filter(Boolean).join(", ");
      notes.assume(`Took ${quote(title)} on line ${row.line} as a title.`);
    } else notes.skip("line of text above the points", "lines of text above the points");
  }

  const lineOf = (index: number): number | undefined => lines[Math.floor(index / axes.length)];
  const values = readNumbers(cells, { delimiter: dialect.delimiter, notes, lineOf });
  const { units, factors } = settleUnits(unitsInCells(cells, columns, lineOf), context);
  const points = lines.map(
    (_, index) => factors.map((factor, axis) => factor * (values[index * axes.length + axis] ?? 0)) as Point,
  );
  return { units, points, title, line: lines[0], runs: grouping.runs };
}

/** The units of each axis, which its cells may name as well as its header. */
function unitsInCells(
  cells: readonly string[],
  columns: Columns,
  lineOf: (index: number) => number | undefined,
): (NamedUnit | undefined)[] {
  const units = [...columns.units];
  for (const [index, cell] of cells.entries()) {
    const unit = splitUnit(cell)?.unit;
    if (!unit) continue;
    const known = units[index % units.length] ?? unit;
    if (known.units !== unit.units || known.factor !== unit.factor) {
      throw new FormatError(
        `${quote(cell)} is not in the units of its column. Use one unit throughout.`,
        lineOf(index),
      );
    }
    units[index % units.length] = unit;
  }
  return units;
}

function isPoint(row: Row, { axes, shape }: Columns, dialect: Dialect): boolean {
  if (!axes.every((axis) => isNumber(row.cells[axis]))) return false;
  if (shape === undefined && SUMMARY.test(row.cells[0] ?? "")) return false;
  return !isNumberedRemark(row, dialect);
}

/** Whether a row that is no point was meant as one, and so cannot pass for a title or a closing remark. */
function isBrokenPoint(
  { cells }: Row,
  { axes, width }: Columns,
  { delimiter }: Dialect,
  hasBegun: boolean,
): boolean {
  if (SUMMARY.test(cells[0] ?? "")) return false;
  const coordinates = axes.map((axis) => cells[axis] ?? "");
  const faults = coordinates.filter((cell) => !isNumber(cell));
  const isMissing = faults.every((cell) => MISSING.test(cell));
  if (faults.length === axes.length)
    return hasBegun && faults.every((cell) => MISSING.test(cell) || /^[-+]?\d/.test(cell));
  if (delimiter === SPACES && cells.length > width) return false;
  const startsWell = isNumber(coordinates[0]);
  const isWordless = !faults.some((cell) => /\p{L}{2}/u.test(cell));
  if (hasBegun) return delimiter !== SPACES || startsWell || isWordless || isMissing;
  // Above the points stand counts, titles such as "E 387", and pairs such as "Chord, 120".
  if (cells.length === 1) return false;
  if (isMissing || axes.length - faults.length > 1) return delimiter !== SPACES || isMissing || startsWell;
  return delimiter === SPACES ? startsWell && !/\p{L}/u.test(faults.join()) : startsWell || isWordless;
}

function badRow({ cells, text, line }: Row, { axes }: Columns): FormatError {
  const axis = axes.findIndex((column) => !isNumber(cells[column]));
  const cell = cells[axes[axis] ?? -1];
  let cause = `${quote(text)} stands among the points, but is not one`;
  if (axis >= 0) {
    cause = cell
      ? `${"xyz"[axis]} is ${quote(cell)}, which is not a number`
      : `${quote(text)} has no ${"xyz"[axis]}`;
  }
  return new FormatError(`${cause}. Correct the row, or remove it.`, line);
}

function tooLong({ text, line }: Row, { delimiter }: Dialect): FormatError {
  const advice =
    delimiter === "," ? "If a number holds a comma, put it in quotes" : "Correct the row, or remove it";
  return new FormatError(`${quote(text)} has more numbers than there are columns. ${advice}.`, line);
}

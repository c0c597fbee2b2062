import { LIMITS } from "@tautline/geometry";
import { FormatError } from "../format-error.ts";
import type { Notes } from "../notes.ts";
import { quote } from "./rows.ts";
import { splitUnit } from "./units.ts";

type Mark = "." | ",";

const LONGEST_NUMBER = 120;

/** The common case, which needs no rewriting. */
const PLAIN = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;

const SPELLINGS: Readonly<Record<Mark, RegExp>> = {
  ".": /^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:(?:,\d{3})+|(?:[\s'’]\d{3})+))(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/,
  ",": /^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:[\s'’]\d{3})+))(?:,\d+)?|,\d+)(?:e[-+]?\d+)?$/,
};

/** The cell's value if `mark` is the decimal mark, or NaN. A unit after it is passed over. */
function valueWith(mark: Mark, cell: string): number {
  if (cell.length > LONGEST_NUMBER) return Number.NaN;
  if (mark === "." && PLAIN.test(cell)) return Number(cell);
  const text = (splitUnit(cell)?.amount ?? cell)
    .replace(/[＋-９]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[−–‐‑‒]/g, "-")
    .replace(/[dDE]/, "e");
  if (!SPELLINGS[mark].test(text)) return Number.NaN;
  return Number(mark === "." ? text.replace(/[,\s'’]/g, "") : text.replace(/[.\s'’]/g, "").replace(",", "."));
}

/** Whether the cell is a number with either decimal mark. */
export function isNumber(cell: string | undefined = ""): boolean {
  return !Number.isNaN(valueWith(".", cell)) || !Number.isNaN(valueWith(",", cell));
}

interface Source {
  readonly delimiter: string;
  readonly notes: Notes;
  lineOf(index: number): number | undefined;
}

/** The values of cells that pass `isNumber`. They share one decimal mark, so one clear cell settles the rest. */
export function readNumbers(cells: readonly string[], source: Source): Float64Array {
  const mark = decimalMark(cells, source);
  return Float64Array.from(cells, (cell, index) => {
    const value = valueWith(mark, cell);
    if (Math.abs(value) <= LIMITS.magnitude) return value + 0;
    throw new FormatError(`${quote(cell)} is past the limit of ${LIMITS.magnitude}.`, source.lineOf(index));
  });
}

function decimalMark(cells: readonly string[], { delimiter, notes, lineOf }: Source): Mark {
  const first: { "."?: number; ","?: number; either?: number; eitherComma?: number } = {};
  let hasWhole = false;
  for (const [index, cell] of cells.entries()) {
    const hasComma = /[,，]/.test(cell);
    if (!hasComma && !/[.．]/.test(cell)) hasWhole = true;
    else if (!hasComma && first["."] !== undefined && PLAIN.test(cell)) continue;
    else if (Number.isNaN(valueWith(",", cell))) first["."] ??= index;
    else if (Number.isNaN(valueWith(".", cell))) first[","] ??= index;
    else first[hasComma ? "eitherComma" : "either"] ??= index;
  }
  const shown = (index: number): string => quote(cells[index] ?? "");
  const assume = (mark: Mark, index: number | undefined): Mark => {
    if (index === undefined) return mark;
    const [value, name] = [valueWith(mark, cells[index] ?? ""), mark === "." ? "point" : "comma"];
    notes.assume(
      `Took the ${name} as the decimal mark, so ${shown(index)} on line ${lineOf(index)} is ${value}.`,
    );
    return mark;
  };

  const { ".": point, ",": comma, either, eitherComma } = first;
  if (point !== undefined && comma !== undefined) {
    const [earlier, later] = [Math.min(point, comma), Math.max(point, comma)];
    throw new FormatError(
      `${shown(later)} has another decimal mark than ${shown(earlier)} on line ${lineOf(earlier)}. Use the same one throughout.`,
      lineOf(later),
    );
  }
  if (point !== undefined) return assume(".", eitherComma);
  if (comma !== undefined) return assume(",", either);
  if (eitherComma === undefined) {
    return assume(".", delimiter === ";" || (hasWhole && delimiter !== ",") ? either : undefined);
  }
  // Spreadsheets write semicolons where the comma is the decimal mark.
  if (delimiter === ";" && either === undefined) return assume(",", eitherComma);
  const [small, large] = ([",", "."] as const).map((mark) => valueWith(mark, cells[eitherComma] ?? ""));
  throw new FormatError(
    `${shown(eitherComma)} could be ${small} or ${large}. Write the numbers with a decimal point and no thousands separator.`,
    lineOf(eitherComma),
  );
}

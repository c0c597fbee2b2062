import { FormatError } from "../format-error.ts";
import type { Notes } from "../notes.ts";
import type { Dialect } from "./dialect.ts";
import { axisColumns, columnNamed, type Heading, headingsOf, isLabel } from "./header.ts";
import { isNumber } from "./numbers.ts";
import { quote, type Row, SPACES } from "./rows.ts";
import { type NamedUnit, unitInRemark, unitNamed } from "./units.ts";

/** Which column holds what. */
export interface Columns {
  /** Of x, y and perhaps z. */
  readonly axes: readonly number[];
  readonly units: readonly (NamedUnit | undefined)[];
  /** A number past this many cells belongs to no column. */
  readonly width: number;
  /** The header, and the row of units under it. */
  readonly headerRows: readonly Row[];
  /** Columns that divide the rows into shapes and curves, as in a CSV of samples. */
  readonly shape?: number | undefined;
  readonly curve?: number | undefined;
  readonly distance?: number | undefined;
}

const UNNAMED: Heading = { text: "", words: [], unit: undefined };
const ADD_HEADER = "Add a header that names the columns x, y and z";

export function findColumns(dialect: Dialect, notes: Notes): Columns {
  const { sample, typical, header: named } = dialect;
  const start = typical.find(({ line }) => line > (named?.line ?? 0)) as Row;
  const above = sample.filter(({ line }) => line < start.line);
  const unitRow = above.findLast(({ cells }) => dialect.numeric.every((at) => unitNamed(cells[at] ?? "")));
  const header =
    named ??
    plainHeader(
      above.findLast((row) => row !== unitRow && !row.isComment),
      dialect,
    );
  const headings = header ? alignedHeadings(header, start, dialect) : [];
  const axes = named ? namedAxes(headings, named, notes) : guessAxes(dialect, headings, start, notes);

  const [shape, curve, distance, unitColumn] = [/^shape$/, /^curve$/, /^distance$/, /^units?$/].map(
    (name) => {
      const column = columnNamed(headings, name);
      return column === undefined || axes.includes(column) ? undefined : column;
    },
  );
  const width = Math.max(headings.length, start.cells.length * Number(!named));
  const unused = Array.from({ length: width }, (_, column) => column).filter(
    (column) =>
      ![...axes, shape, curve, unitColumn].includes(column) && typical.some(({ cells }) => cells[column]),
  );
  if (unused.length > 0) {
    notes.skip("column that is not a coordinate", "columns that are not coordinates", unused.length);
  }

  const stated = unitColumn === undefined ? undefined : unitInColumn(typical, unitColumn);
  const remarked = above
    .filter((row) => row !== header)
    .map(({ text }) => unitInRemark(text))
    .find(Boolean);
  const units = axes.map((axis) => headings[axis]?.unit ?? unitNamed(unitRow?.cells[axis] ?? "") ?? stated);
  // Spaces part "10 mm" into two cells.
  const beside = axes.map((axis) => unitNamed(start.cells[axis + 1] ?? ""));
  if (beside.every(Boolean)) units.splice(0, axes.length, ...beside);
  if (remarked && !units.some(Boolean)) {
    notes.assume("Took the units from the text above the points.");
    units.fill(remarked);
  }
  const headerRows = [header, unitRow].filter((row) => row !== undefined);
  return { axes, units, width, headerRows, shape, curve, distance };
}

function unitInColumn(rows: readonly Row[], column: number): NamedUnit | undefined {
  const [first, ...rest] = rows.filter(({ cells }) => cells[column]);
  const other = rest.find(({ cells }) => cells[column] !== first?.cells[column]);
  if (other)
    throw new FormatError("The units change here. Give all the points in the same units.", other.line);
  return unitNamed(first?.cells[column] ?? "");
}

/** A row such as "Station, Offset". Between spaces, a title of two words would look the same. */
function plainHeader(row: Row | undefined, { delimiter, numeric }: Dialect): Row | undefined {
  if (!row || row.cells.some(isNumber)) return undefined;
  const headings = headingsOf(row, delimiter);
  if (delimiter === SPACES) {
    const hasUnits = numeric.every((column) => headings[column]?.unit);
    const hasLabel = numeric.length > 2 && headings.slice(0, 1).every(isLabel);
    if (/\d/.test(row.text) || !(hasUnits || hasLabel)) return undefined;
  }
  return numeric.every((column) => column < headings.length) ? row : undefined;
}

/** One heading for each column, even where a name holds spaces or the column of row numbers has none. */
function alignedHeadings(header: Row, start: Row, { delimiter, numeric, typical }: Dialect): Heading[] {
  const headings = headingsOf(header, delimiter);
  const surplus = headings.length - start.cells.length;
  if (surplus === -1 && (counts(typical, 0) || !isNumber(start.cells[0])) && isNumber(start.cells.at(-1))) {
    const isShifted = delimiter === SPACES || !isNumber(start.cells[0]);
    if (isShifted) return [UNNAMED, ...headings];
  }
  const axes = headings.filter(({ words }) => /^[xyz]$/.test(words.join()));
  if (delimiter !== SPACES || surplus <= 0 || axes.length < 2) return headings;
  const columns = numeric.length === axes.length + 1 && counts(typical, 0) ? numeric.slice(1) : numeric;
  if (columns.length !== axes.length) return headings;
  const unit = unitInRemark(header.text);
  return start.cells.map((_, column) => {
    const heading = axes[columns.indexOf(column)];
    return heading ? { ...heading, unit: heading.unit ?? unit } : UNNAMED;
  });
}

function namedAxes(headings: readonly Heading[], header: Row, notes: Notes): number[] {
  const columns = axisColumns(headings, header.line);
  const axes = columns.filter((column) => column !== undefined);
  if (columns[0] === undefined || columns[1] === undefined) noteAxes(axes, headings, notes);
  return axes;
}

function noteAxes(axes: readonly number[], headings: readonly Heading[], notes: Notes): void {
  const pairs = axes.map((column, axis) => `${quote(headings[column]?.text ?? "")} as ${"xyz"[axis]}`);
  notes.assume(`Took ${pairs.join(", ")}.`);
}

function guessAxes(dialect: Dialect, headings: readonly Heading[], start: Row, notes: Notes): number[] {
  const { numeric, typical } = dialect;
  if (/^x\W*,y\W*(,z\W*)?$/i.test(typical.map(({ cells }) => cells[0]).join())) {
    throw new FormatError("The points run across the rows. Give each point a row of its own.", start.line);
  }
  let axes = numeric.filter((column) => !headings[column] || !isLabel(headings[column]));
  if (headings.length === 0) {
    checkCommas(dialect, start, notes);
    if (startsWithRowNumbers(dialect, notes)) axes = axes.slice(1);
  } else if (axes.length === 4 && counts(typical, axes[0] ?? 0)) axes = axes.slice(1);
  if (axes.length < 2 || axes.length > 3) {
    const hint = dialect.delimiter === "," ? ", or part decimal commas with semicolons" : "";
    throw new FormatError(
      `It is not clear which numbers of ${quote(start.text)} are coordinates. ${ADD_HEADER}${hint}.`,
      start.line,
    );
  }
  if (headings.length > 0) noteAxes(axes, headings, notes);
  return axes;
}

/** Whether a column holds whole numbers that rise by one. */
function counts(rows: readonly Row[], column: number): boolean {
  const first = Number(rows[0]?.cells[column]);
  return (
    rows.length > 1 &&
    rows.every(
      ({ cells }, index) => Number(cells[column]) === first + index && /^\d+$/.test(cells[column] ?? ""),
    )
  );
}

/** Of three columns, a first that counts may be x. It is likelier a row number if it counts from 1 for long. */
function startsWithRowNumbers({ numeric, typical }: Dialect, notes: Notes): boolean {
  const [column = 0] = numeric;
  if (numeric.length < 3 || !counts(typical, column)) return false;
  const first = Number(typical[0]?.cells[column]);
  const hasFractions = typical.some(({ cells }) => numeric.some((other) => /[.,]/.test(cells[other] ?? "")));
  const isIndex = numeric.length > 3 || (first === 1 && (hasFractions || typical.length > 3));
  const reading = isIndex ? "row numbers, not x" : "x, not row numbers";
  notes.assume(
    `Took the column that counts ${first}, ${first + 1}… as ${reading}. ${ADD_HEADER} to say otherwise.`,
  );
  return isIndex;
}

/** Rows such as "1,234" may each be one number. */
function checkCommas({ delimiter, typical }: Dialect, start: Row, notes: Notes): void {
  if (delimiter !== "," || !typical.every(({ text }) => /^-?\d+,\d+$/.test(text))) return;
  const padded = typical.find(({ text }) => /,0\d/.test(text));
  if (padded) {
    throw new FormatError(
      `${quote(padded.text)} looks like one number, and a point needs two. If it is two, add the header “x,y”.`,
      padded.line,
    );
  }
  if (typical.every(({ text }) => /,\d{3}$/.test(text))) {
    notes.assume(
      `Took ${quote(start.text)} on line ${start.line} as two numbers, and the other rows likewise.`,
    );
  }
}

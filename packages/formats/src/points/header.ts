import { FormatError } from "../format-error.ts";
import { isNumber } from "./numbers.ts";
import { quote, type Row, SPACES } from "./rows.ts";
import { type NamedUnit, unitNamed } from "./units.ts";

/** What a header's cell says of its column. */
export interface Heading {
  readonly text: string;
  /** In lower case, without the unit and without words such as "coordinate". */
  readonly words: readonly string[];
  readonly unit: NamedUnit | undefined;
}

const MOST_HEADINGS = 1000;
const AXES = [/^(x|easting)$/, /^(y|northing)$/, /^(z|elev|elevation)$/];
const FILLER = /^(coord\w*|koord\w*|pos|position|location|values?|wert|axis)$/;
const LABEL = /^(|i|n|no|nr|num|number|id|idx|index|row|pt|points?|punkt|node|vertex|name|label|unnamed)$/;

export function headingsOf({ cells }: Row, delimiter: string): Heading[] {
  const texts: string[] = [];
  for (const cell of cells) {
    // Spaces also part a name from its unit.
    if (delimiter === SPACES && texts.length > 0 && /^[([]/.test(cell)) texts.push(`${texts.pop()} ${cell}`);
    else texts.push(cell);
  }
  return texts.map((text) => {
    const spaced = text
      .slice(0, 100)
      .replace(/([a-z])([XYZ])\b/, "$1 $2")
      .toLowerCase();
    const all: string[] = spaced.match(/\p{L}+|\d+|["″]/gu) ?? [];
    const unit = all.slice(1).map(unitNamed).findLast(Boolean);
    const words = all.filter((word, index) => !FILLER.test(word) && !(index > 0 && unitNamed(word)));
    return { text, words, unit };
  });
}

/** Whether the column numbers or names the points. */
export function isLabel({ words }: Heading): boolean {
  return words.every((word) => LABEL.test(word) || /^\d+$/.test(word));
}

/** The column with just that name, if there is one. */
export function columnNamed(headings: readonly Heading[], name: RegExp): number | undefined {
  const column = headings.findIndex(({ words }) => name.test(words.join(" ")));
  return column < 0 ? undefined : column;
}

/** For x, y and z, the columns that may hold it. A bare "x" outranks "tangent x" or "x/c". */
function candidates(headings: readonly Heading[]): number[][] {
  const mentioned = headings.map(({ words }) => AXES.filter((axis) => words.some((word) => axis.test(word))));
  const loose = AXES.map((axis) =>
    mentioned.flatMap((axes, column) => (axes.length === 1 && axes[0] === axis ? [column] : [])),
  );
  const bare = loose.map((columns) => columns.filter((column) => headings[column]?.words.length === 1));
  if (bare.filter((columns) => columns.length > 0).length >= 2) return bare;
  return loose.map((columns, axis) => (bare[axis]?.length ? bare[axis] : columns));
}

export function namesAxes(row: Row, delimiter: string): boolean {
  if (row.cells.length > MOST_HEADINGS || row.cells.filter(isNumber).length >= 2) return false;
  return candidates(headingsOf(row, delimiter)).filter((columns) => columns.length > 0).length >= 2;
}

/** The columns of the axes that the header names, in the order x, y, z. */
export function axisColumns(headings: readonly Heading[], line: number): (number | undefined)[] {
  return candidates(headings).map((columns, axis) => {
    if (columns.length < 2) return columns[0];
    const [first, second] = columns.map((column) => quote(headings[column]?.text ?? ""));
    throw new FormatError(
      `Both ${first} and ${second} could be ${"xyz"[axis]}. Keep one column for each axis.`,
      line,
    );
  });
}

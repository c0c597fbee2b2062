import { FormatError } from "../format-error.ts";
import { namesAxes } from "./header.ts";
import { isNumber } from "./numbers.ts";
import { quote, type Row, rowsOf, SPACES } from "./rows.ts";

/** How a text's first rows look when split at one delimiter. */
export interface Dialect {
  readonly delimiter: string;
  readonly sample: readonly Row[];
  /** The columns that hold numbers in most rows. */
  readonly numeric: readonly number[];
  /** The rows that have numbers in just those columns. */
  readonly typical: readonly Row[];
  /** The row that names the axes. */
  readonly header: Row | undefined;
}

/** Of two that split a text equally well, the earlier is taken: the comma may be a decimal mark. */
const DELIMITERS = ["\t", ";", "|", SPACES, ","];
const SAMPLED_ROWS = 1000;
/** How many rows above the points a header may stand. */
const HEADER_REACH = 100;

/** The delimiter that a `sep=` line declares, or else the one that gives the most rows of like numbers. */
export function findDialect(text: string, declared: string | undefined): Dialect {
  const dialects = (declared ? [declared] : DELIMITERS).map((delimiter) => tryDelimiter(text, delimiter));
  const usable = dialects.filter(({ typical }) => typical.length > 0);
  const headed = usable.filter(({ header }) => header && !header.isComment);
  const [best] = (headed.length > 0 ? headed : usable).sort((a, b) => b.typical.length - a.typical.length);
  if (best) return best;

  const rows = dialects[0]?.sample.filter(({ isComment }) => !isComment) ?? [];
  const suspect = rows.find((row) => /^\W*\d/.test(row.text)) ?? rows.find((row) => /\d/.test(row.text));
  const advice = "Each row needs two or three numbers, parted by commas, semicolons, tabs or spaces.";
  if (!suspect) throw new FormatError(`The text holds no points. ${advice}`);
  throw new FormatError(`${quote(suspect.text)} is not a point. ${advice}`, suspect.line);
}

function tryDelimiter(text: string, delimiter: string): Dialect {
  const sample: Row[] = [];
  const kinds = new Map<string, { numeric: number[]; typical: Row[] }>();
  let counted = 0;
  for (const row of rowsOf(text, delimiter)) {
    // Of a long run of comments only the last can be a header.
    if (row.isComment && sample.length > SAMPLED_ROWS && sample.at(-1)?.isComment) sample.pop();
    sample.push(row);
    if (row.isComment) continue;
    if (++counted > SAMPLED_ROWS) break;
    const numeric = row.cells.flatMap((cell, column) => (isNumber(cell) ? [column] : []));
    if (numeric.length < 2 || (delimiter === SPACES && row.cells.some(isCutBadly))) continue;
    const kind = kinds.get(numeric.join()) ?? { numeric, typical: [] };
    kind.typical.push(row);
    kinds.set(numeric.join(), kind);
  }
  const [{ numeric, typical: alike } = { numeric: [], typical: [] }] = [...kinds.values()].sort(
    (a, b) => b.typical.length - a.typical.length,
  );
  const typical = alike.filter((row) => !isNumberedRemark(row, { delimiter, numeric, typical: alike }));
  // One row of numbers may be part of a title, but a second starts the data.
  const above = (row: Row | undefined): Row | undefined =>
    sample
      .filter(({ line }) => line < (row?.line ?? 0))
      .slice(-HEADER_REACH)
      .findLast((other) => namesAxes(other, delimiter));
  return { delimiter, sample, numeric, typical, header: above(typical[0]) ?? above(typical[1]) };
}

/** Such as "63 215 modified" above an airfoil: words after whole numbers that are far larger than the points. */
export function isNumberedRemark(
  { cells, line }: Row,
  { delimiter, numeric, typical }: Pick<Dialect, "delimiter" | "numeric" | "typical">,
): boolean {
  if (delimiter !== SPACES || typical.length < 3 || cells.length <= (typical[1]?.cells.length ?? 0))
    return false;
  if (cells.every(isNumber) || !numeric.every((column) => /^\d+$/.test(cells[column] ?? ""))) return false;
  const [x = 0] = numeric;
  return typical.every((row) => row.line === line || 10 * Math.abs(Number(row.cells[x])) < Number(cells[x]));
}

/** Whether spaces only stood beside the true delimiter, as in "1 , 2". */
function isCutBadly(cell: string): boolean {
  return /^[,;|]$|\d[,;|]$/.test(cell);
}

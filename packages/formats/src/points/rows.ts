// CSV libraries want one delimiter, and one stray quote in a title makes them swallow the file. Lists of points
// also need runs of spaces as a delimiter and each row's line, so the rows are split here.

export interface Row {
  /** Counted from 1. */
  readonly line: number;
  readonly text: string;
  /** Trimmed and unquoted, without the empty ones at the end. A comment's are those after its marker. */
  readonly cells: readonly string[];
  readonly isComment: boolean;
  /** How much of the text has been read, from 0 to 1. */
  readonly share: number;
}

/** As a delimiter, it stands for any run of white space. */
export const SPACES = " ";

const MOST_COLUMNS = 16_384;
const LONGEST_QUOTED = 2000;

/** A spreadsheet's error value starts like a comment, but stands for a missing number. */
const COMMENT = /^\s*(?:#(?!N\/A|NV\b|[A-Z/0]{3,8}[!?])|\/\/|%|!)/;
const STARTS_AS_NUMBER = /^\s*[-+.\d]/;
const CLOSING_COMMENT = /[ \t](?:#|\/\/|!) /;
/** Such as `(1, 2)` or `[1, 2],`, as programs print points. */
const BRACKETED = /^\s*[([{]([-+\d\s.,;eE]+)[)\]}],?\s*$/;

/** The rows that hold anything. Each line of `text` ends in a line feed alone. */
export function* rowsOf(text: string, delimiter: string): Generator<Row> {
  for (let start = 0, line = 1; start < text.length; line++) {
    let end = endOfLine(text, start);
    const first = line;
    const whole = text.slice(start, end);
    const marker = COMMENT.exec(whole)?.[0];
    let cells: string[];
    if (marker !== undefined) cells = splitPlain(whole.slice(marker.length), delimiter);
    else if (!whole.includes('"')) cells = splitPlain(withoutTrimmings(whole), delimiter);
    else {
      ({ cells, end } = splitQuoted(text, start, delimiter));
      if (end > start + whole.length) line += text.slice(start, end).split("\n").length - 1;
    }
    while (cells.at(-1) === "") cells.pop();
    if (cells.length > 0) {
      yield { line: first, text: whole, cells, isComment: marker !== undefined, share: end / text.length };
    }
    start = end + 1;
  }
}

/** Some of the file's text, in quotes and short enough for a message. */
export function quote(text: string): string {
  const plain = text.trim().slice(0, 200).replace(/\s+/g, " ");
  return `“${plain.length > 60 ? `${plain.slice(0, 60)}…` : plain}”`;
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

function withoutTrimmings(line: string): string {
  if (!STARTS_AS_NUMBER.test(line)) return BRACKETED.exec(line)?.[1] ?? line;
  const comment = line.search(CLOSING_COMMENT);
  return comment < 0 ? line : line.slice(0, comment);
}

function splitPlain(line: string, delimiter: string): string[] {
  if (delimiter === SPACES) return line.trim().split(/\s+/, MOST_COLUMNS);
  return line.split(delimiter, MOST_COLUMNS).map((cell) => cell.trim());
}

/** A quoted cell may hold delimiters and line breaks. A quote that does not enclose a whole cell is plain text. */
function splitQuoted(text: string, start: number, delimiter: string): { cells: string[]; end: number } {
  const endsCell = (at: number): boolean =>
    at >= text.length ||
    text[at] === "\n" ||
    text[at] === delimiter ||
    (delimiter === SPACES && text[at] === "\t");
  const skipSpaces = (from: number): number => {
    let at = from;
    while (text[at] === " " || (delimiter === SPACES && text[at] === "\t")) at++;
    return at;
  };
  const cells: string[] = [];
  for (let at = start; ; at++) {
    const from = skipSpaces(at);
    const closing = text[from] === '"' ? closingQuote(text, from) : undefined;
    if (closing !== undefined && (endsCell(closing + 1) || endsCell(skipSpaces(closing + 1)))) {
      cells.push(
        text
          .slice(from + 1, closing)
          .replaceAll('""', '"')
          .trim(),
      );
      at = endsCell(closing + 1) ? closing + 1 : skipSpaces(closing + 1);
    } else {
      at = from;
      while (!endsCell(at)) at++;
      cells.push(text.slice(from, at).trim());
    }
    if (at >= text.length || text[at] === "\n") return { cells, end: at };
    if (cells.length === MOST_COLUMNS) return { cells, end: endOfLine(text, at) };
  }
}

function closingQuote(text: string, opening: number): number | undefined {
  for (let at = opening + 1; at < Math.min(opening + LONGEST_QUOTED, text.length); at++) {
    if (text[at] === '"' && text[++at] !== '"') return at - 1;
  }
  return undefined;
}

import { FormatError } from "../../format-error.ts";
import type { Notes } from "../../notes.ts";
import { COMMENT, typeOfGroup } from "./group-codes.ts";
import { DxfRecord, quote } from "./record.ts";

const [LINE_FEED, RETURN] = [10, 13];

class Lines {
  readonly #text: string;
  offset = 0;
  number = 0;

  constructor(text: string) {
    this.#text = text;
  }

  next(): string | undefined {
    const text = this.#text;
    const start = this.offset;
    if (start >= text.length) return undefined;
    let end = start;
    for (; end < text.length; end++) {
      const character = text.charCodeAt(end);
      if (character === LINE_FEED || character === RETURN) break;
    }
    // Line ends that were converted twice have two returns.
    if (text.charCodeAt(end) !== RETURN) this.offset = end + 1;
    else if (text.charCodeAt(end + 1) === LINE_FEED) this.offset = end + 2;
    else this.offset = end + (text.startsWith("\r\r\n", end) ? 3 : 1);
    this.number++;
    return text.slice(start, end);
  }
}

/** The records up to EOF. The first holds whatever comes before any group 0, as the start of a section. */
export function* asciiRecords(
  text: string,
  notes: Notes,
  onProgress: (share: number) => void,
): Generator<DxfRecord> {
  const lines = new Lines(text);
  let record = new DxfRecord("", 1);
  let previous = 0;
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    const digits = line.trim();
    if (!/^-?\d{1,4}$/.test(digits)) {
      // Some programs let a line break into a text or a comment.
      if (digits === "" || previous === 1 || previous === 3 || previous === COMMENT) continue;
      throw notAGroupCode(digits, lines.number, record);
    }
    const code = Number(digits);
    const value = lines.next();
    if (value === undefined) break;
    previous = code;
    if (code === 0) {
      yield record;
      const type = value.trim().toUpperCase();
      record = new DxfRecord(type.startsWith("EOF") ? "EOF" : type, lines.number);
      if (record.type === "EOF") break;
      onProgress(lines.offset / text.length);
    } else if (typeOfGroup(code) === "text") {
      if (code !== COMMENT) record.add(code, value);
    } else if (typeOfGroup(code) !== "chunk") {
      const number = readNumber(value, notes);
      if (Number.isFinite(number)) record.add(code, number);
      else record.addBadNumber(code, value, lines.number);
    }
  }
  yield record;
}

function readNumber(text: string, notes: Notes): number {
  const number = Number(text);
  if (number === 0 && text.trim() === "") return Number.NaN;
  if (!Number.isNaN(number)) return number;
  const withPoint = Number(text.replace(",", "."));
  if (!Number.isNaN(withPoint)) notes.assume("Took the commas in numbers for decimal points.");
  return withPoint;
}

function notAGroupCode(text: string, line: number, record: DxfRecord): FormatError {
  const advice =
    record.type === ""
      ? "This is not a DXF file."
      : "A line before it is missing or extra. Save the drawing as DXF again.";
  return new FormatError(`Found ${quote(text)} where a group code should be. ${advice}`, line);
}

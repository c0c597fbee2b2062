import { FormatError } from "../format-error.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { Notes } from "../notes.ts";
import { decodeText } from "../text/decode.ts";

/** How .xlsx and .ods files start, and how .xls files do. */
const WORKBOOKS = [
  [0x50, 0x4b, 0x03, 0x04],
  [0xd0, 0xcf, 0x11, 0xe0],
];

/** The text of a point list, with line feeds alone and no invisible marks. Refuses what is no such text. */
export function plainText(bytes: Uint8Array, notes: Notes): string {
  if (WORKBOOKS.some((start) => start.every((byte, index) => bytes[index] === byte))) {
    throw new FormatError(
      "This is a workbook or an archive. Save the sheet as CSV, or copy its cells and paste them.",
    );
  }
  const text = decodeText(bytes, { notes });
  // Old programs end a file with Ctrl-Z, or pad it with zeros.
  let end = text.length;
  while (text[end - 1] === "\x1a" || text[end - 1] === "\0") end--;
  const content = text.slice(0, end);
  const opening = content.slice(0, 4096);
  const controls = opening.match(/[^\P{Cc}\s\x80-\x9f]/gu)?.length ?? 0;
  // One random byte in ten is a control character, while text has a stray one at most.
  if (controls > opening.length / 25) {
    throw new FormatError(
      "This is not a text file. A point list is CSV or plain text, with a point on each row.",
    );
  }
  const filledLine = /[^\r\n]+/g;
  for (let count = 1; filledLine.test(content); count++) {
    if (count > FILE_LIMITS.points) {
      throw new FormatError(`The list is past the limit of ${FILE_LIMITS.points.toLocaleString("en")} rows.`);
    }
  }
  return content.replace(/\r\r?\n|[\r\x85\u2028\u2029]/g, "\n").replace(/[\ufeff\u200b\u200e\u200f]/g, "");
}

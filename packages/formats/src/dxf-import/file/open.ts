import { FormatError } from "../../format-error.ts";
import type { Notes } from "../../notes.ts";
import { decodeText } from "../../text/decode.ts";
import { asciiRecords } from "./ascii.ts";
import { BINARY_SIGNATURE, binaryRecords } from "./binary.ts";
import { byteString, Names } from "./names.ts";
import type { DxfRecord } from "./record.ts";

export interface DxfFile {
  /** To be read once. */
  readonly records: Iterable<DxfRecord>;
  readonly names: Names;
  readonly isBinary: boolean;
}

const UTF8_MARK = "\xef\xbb\xbf";

// The DXF parsers on npm take decoded text alone, and give no line with an entity, which the messages need.
export function openDxf(bytes: Uint8Array, notes: Notes, onProgress: (share: number) => void): DxfFile {
  const start = byteString(bytes.subarray(0, BINARY_SIGNATURE.length));
  if (/^AC[12][\d.]/.test(start)) {
    throw new FormatError(
      "This is a DWG file, which Tautline cannot read. Open it in your CAD program and save it as DXF.",
    );
  }
  if (start === BINARY_SIGNATURE) {
    return { records: binaryRecords(bytes, onProgress), names: new Names(false, notes), isBinary: true };
  }
  const isWide = start.includes("\0");
  const text = isWide
    ? decodeText(bytes, { notes })
    : byteString(bytes.subarray(start.startsWith(UTF8_MARK) ? UTF8_MARK.length : 0));
  return { records: asciiRecords(text, notes, onProgress), names: new Names(isWide, notes), isBinary: false };
}

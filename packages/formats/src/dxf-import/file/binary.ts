import { FormatError } from "../../format-error.ts";
import { COMMENT, typeOfGroup } from "./group-codes.ts";
import { byteString } from "./names.ts";
import { DxfRecord } from "./record.ts";

export const BINARY_SIGNATURE = "AutoCAD Binary DXF\r\n\x1a\0";

const SIZES = { byte: 1, int16: 2, int32: 4, int64: 8, double: 8 };

/** The records up to EOF. */
export function* binaryRecords(bytes: Uint8Array, onProgress: (share: number) => void): Generator<DxfRecord> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let offset = BINARY_SIGNATURE.length;
  // The first code is 0. Up to R12 a code takes one byte, and 255 announces a longer one.
  const hasShortCodes = bytes[offset + 1] !== 0;

  const take = (size: number): number => {
    if (offset + size > bytes.length) {
      throw new FormatError("The file is cut short in the middle of a value. Save the drawing as DXF again.");
    }
    offset += size;
    return offset - size;
  };
  const readCode = (): number => {
    const short = hasShortCodes ? view.getUint8(take(1)) : 255;
    return short === 255 ? view.getUint16(take(2), true) : short;
  };
  const readText = (): string => {
    const end = bytes.indexOf(0, offset);
    return byteString(bytes.subarray(take((end < 0 ? bytes.length : end) - offset + 1), end));
  };
  const readNumber = (type: keyof typeof SIZES): number => {
    const at = take(SIZES[type]);
    if (type === "double") return view.getFloat64(at, true);
    if (type === "byte") return view.getUint8(at);
    return type === "int16" ? view.getInt16(at, true) : view.getInt32(at, true);
  };

  let record = new DxfRecord("", offset);
  while (offset < bytes.length && record.type !== "EOF") {
    const start = offset;
    const code = readCode();
    const type = typeOfGroup(code);
    if (code === 0) {
      yield record;
      record = new DxfRecord(readText().toUpperCase(), start);
      onProgress(offset / bytes.length);
    } else if (type === "text") {
      const text = readText();
      if (code !== COMMENT) record.add(code, text);
    } else if (type === "chunk") {
      take(view.getUint8(take(1)));
    } else {
      const number = readNumber(type);
      if (Number.isFinite(number)) record.add(code, number);
      else record.addBadNumber(code, String(number), start);
    }
  }
  yield record;
}

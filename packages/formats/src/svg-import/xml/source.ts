import { Gunzip } from "fflate";
import { FormatError } from "../../format-error.ts";
import { FILE_LIMITS } from "../../limits.ts";
import type { Notes } from "../../notes.ts";
import { decodeText } from "../../text/decode.ts";

/** Deflate grows a thousandfold at most, so one step cannot pass the limit by much. */
const GZIP_STEP = 8192;

/** The text of an .svg or .svgz file, in the encoding that it declares. */
export function sourceText(file: Uint8Array, notes: Notes): string {
  const bytes = file[0] === 0x1f && file[1] === 0x8b ? gunzip(file) : file;
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  // Unicode is told from the bytes: programs often declare UTF-16 and then save UTF-8.
  return decodeText(bytes, { encoding: label && !/^(utf|ucs)/i.test(label) ? label : undefined, notes });
}

function gunzip(packed: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  for (let at = 0; at < packed.length; at += GZIP_STEP) {
    try {
      stream.push(packed.subarray(at, at + GZIP_STEP), at + GZIP_STEP >= packed.length);
    } catch {
      throw new FormatError("The compressed file is damaged or cut short. Save it again as plain SVG.");
    }
    if (size > FILE_LIMITS.bytes) {
      throw new FormatError(`Unpacked, the file is over the limit of ${FILE_LIMITS.bytes / 2 ** 20} MiB.`);
    }
  }
  const bytes = new Uint8Array(size);
  let filled = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return bytes;
}

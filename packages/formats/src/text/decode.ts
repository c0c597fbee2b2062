import { FormatError } from "../format-error.ts";
import type { Notes } from "../notes.ts";

/** Browsers and Node both have it, but the language's own types do not. */
declare const TextDecoder: new (
  label: string,
  options?: { fatal: boolean },
) => { readonly encoding: string; decode(bytes: Uint8Array): string };

export interface DecodeOptions {
  /** Any WHATWG label that the file declares, such as "shift_jis". A byte-order mark outranks it. */
  readonly encoding?: string | undefined;
  readonly notes?: Notes | undefined;
}

/** Bytes 0x80 to 0x9F. Some releases of Node 20 decode Windows-1252 as Latin-1, which has controls there. */
const WINDOWS_1252_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** How many bytes tell UTF-16 that has no byte-order mark. */
const SNIFFED_BYTES = 1024;

/**
 * A file's text, without its byte-order mark. The encoding is the one that the bytes mark, else the one given,
 * else UTF-8 if they are valid as that, else Windows-1252. A guess or a replaced character gets a note.
 */
export function decodeText(bytes: Uint8Array, { encoding, notes }: DecodeOptions = {}): string {
  const known = markedEncoding(bytes) ?? declaredEncoding(encoding, notes);
  try {
    return decode(bytes, known ?? "utf-8", true);
  } catch {
    if (known === undefined) {
      notes?.assume("The text is not UTF-8, so it was read as Windows-1252.");
      return decode(bytes, "windows-1252", false);
    }
    notes?.change(() => `Some bytes are not valid ${known.toUpperCase()}, and were replaced with “\ufffd”.`);
    return decode(bytes, known, false);
  }
}

function decode(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const text = new TextDecoder(encoding, { fatal }).decode(bytes);
  if (encoding !== "windows-1252") return text;
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_EXTRAS.charAt(control.charCodeAt(0) - 0x80));
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    throw new FormatError("The text is in UTF-32, which cannot be read. Save it as UTF-8.");
  }
  if (startsWith(0xef, 0xbb, 0xbf)) return "utf-8";
  if (startsWith(0xff, 0xfe)) return "utf-16le";
  if (startsWith(0xfe, 0xff)) return "utf-16be";

  // In UTF-16 each ASCII character has a zero byte, always on the same side.
  const pairs = Math.min(bytes.length, SNIFFED_BYTES) >> 1;
  let [little, big] = [0, 0];
  for (let pair = 0; pair < pairs; pair++) {
    const [first, second] = [bytes[2 * pair], bytes[2 * pair + 1]];
    if (first !== 0 && second === 0) little++;
    if (first === 0 && second !== 0) big++;
  }
  if (little > pairs / 2) return "utf-16le";
  return big > pairs / 2 ? "utf-16be" : undefined;
}

function declaredEncoding(label: string | undefined, notes: Notes | undefined): string | undefined {
  if (label === undefined) return undefined;
  try {
    const { encoding } = new TextDecoder(label);
    // Real UTF-16 shows in the bytes. A file that only says so was saved again by another program.
    return encoding.startsWith("utf-16") ? undefined : encoding;
  } catch {
    notes?.assume(`The encoding “${label.slice(0, 40)}” is unknown, so it was told from the text.`);
    return undefined;
  }
}

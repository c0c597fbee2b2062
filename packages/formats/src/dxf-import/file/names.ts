import { LIMITS } from "@tautline/document";
import { Notes } from "../../notes.ts";
import { decodeText } from "../../text/decode.ts";

/** One character to a byte, so that each name can be decoded by itself once the header is known. */
export function byteString(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192) {
    parts.push(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 8192)));
  }
  return parts.join("");
}

const MULTIBYTE: Readonly<Record<string, string>> = {
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  BIG5: "big5",
  GB2312: "gbk",
  KSC5601: "euc-kr",
};
/** By the digit after `\M+`. 4 is Johab, which the web has no decoder for. */
const MULTIBYTE_ESCAPES = [
  undefined,
  MULTIBYTE[932],
  MULTIBYTE[950],
  MULTIBYTE[949],
  undefined,
  MULTIBYTE[936],
];
const ESCAPE = /\\U\+([\da-f]{4})|\\M\+([1-5])([\da-f]{2})([\da-f]{2})|\^([ @-_])/gi;
const FIRST_IN_UTF8 = "AC1021";
/** Room for a name of the greatest length with every character escaped. */
const LONGEST = 16 * LIMITS.nameLength;

/** Turns the names of layers, blocks and shapes into text. */
export class Names {
  version = "";
  codePage = "";
  readonly #isDecoded: boolean;
  readonly #notes: Notes;
  readonly #known = new Map<string, string>();

  constructor(isDecoded: boolean, notes: Notes) {
    this.#isDecoded = isDecoded;
    this.#notes = notes;
  }

  read(raw: string): string {
    let name = this.#known.get(raw);
    if (name === undefined) {
      name = withoutEscapes(this.#decode(raw.slice(0, LONGEST)));
      this.#known.set(raw, name);
    }
    return name;
  }

  #decode(raw: string): string {
    if (this.#isDecoded || !/[\x80-\xff]/.test(raw)) return raw;
    const bytes = Uint8Array.from(raw, (character) => character.charCodeAt(0));
    const page = this.codePage.toUpperCase().replace(/^(ANSI_?|DOS)/, "");
    const multibyte = Object.hasOwn(MULTIBYTE, page) ? MULTIBYTE[page] : undefined;
    // Many programs write UTF-8 whatever the header says. Only multibyte text can pass for it by chance.
    if (!multibyte || this.version >= FIRST_IN_UTF8) {
      const doubts = new Notes();
      const text = decodeText(bytes, { notes: doubts });
      if (doubts.list().length === 0) return text;
    }
    return decodeText(bytes, { encoding: multibyte ?? singleByteEncoding(page), notes: this.#notes });
  }
}

function singleByteEncoding(page: string): string | undefined {
  if (/^(125[0-8]|874)$/.test(page)) return `windows-${page}`;
  if (/^ISO8859-[1-9]$/.test(page)) return page;
  if (page === "866") return "ibm866";
  return page === "MACINTOSH" ? "macintosh" : undefined;
}

function withoutEscapes(text: string): string {
  return text.replace(
    ESCAPE,
    (whole, unit?: string, page?: string, high?: string, low?: string, caret?: string) => {
      if (unit) return String.fromCharCode(Number(`0x${unit}`));
      if (caret === " ") return "^";
      // Only a tab or a line break: programs that escape nothing also write names such as "A^B".
      if (caret) return "IJM".includes(caret) ? String.fromCharCode(caret.charCodeAt(0) - 64) : whole;
      const encoding = MULTIBYTE_ESCAPES[Number(page)];
      return encoding
        ? decodeText(Uint8Array.of(Number(`0x${high}`), Number(`0x${low}`)), { encoding })
        : whole;
    },
  );
}

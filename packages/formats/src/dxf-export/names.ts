import { strToU8 } from "fflate";
import { group } from "./groups.ts";
import { type Pen, penOf } from "./pen.ts";

export const APPLICATION = "TAUTLINE";

/** A string holds 255 bytes. This leaves room for a layer's number. */
const MOST_BYTES = 240;

export interface Layer {
  readonly name: string;
  readonly pen: Pen;
}

/** A layer for each name, which looks like the first shape of that name. */
export class Layers {
  readonly #byName = new Map<string, Layer>();
  /** The last number tried after each layer's name. Nothing on Defpoints is ever printed. */
  readonly #taken = new Map([
    ["0", 1],
    ["defpoints", 1],
  ]);

  layerFor(shapeName: string, pen: Pen): Layer {
    const layer = this.#byName.get(shapeName) ?? { name: this.#unique(legalName(shapeName)), pen };
    this.#byName.set(shapeName, layer);
    return layer;
  }

  list(): Layer[] {
    return [{ name: "0", pen: penOf({}) }, ...this.#byName.values()];
  }

  #unique(wanted: string): string {
    let name = wanted;
    let number = this.#taken.get(caseless(wanted)) ?? 1;
    while (this.#taken.has(caseless(name))) name = `${wanted} (${++number})`;
    this.#taken.set(caseless(name), 1).set(caseless(wanted), number);
    return name;
  }
}

function caseless(name: string): string {
  return name.toUpperCase().toLowerCase();
}

function legalName(name: string): string {
  const plain = name.replace(/[\s\p{Cc}]+/gu, " ").replace(/[<>/\\":;?*|,=`^]/g, "_");
  return chunks(Array.from(plain.trim()))[0]?.trim() || "Shape";
}

/** Joins the pieces into as few strings as will hold them. */
function chunks(pieces: readonly string[]): string[] {
  const strings = [""];
  let bytes = 0;
  for (const piece of pieces) {
    const size = piece < "\x80" ? piece.length : strToU8(piece).length;
    bytes += size;
    if (bytes > MOST_BYTES) {
      strings.push("");
      bytes = size;
    }
    strings[strings.length - 1] += piece;
  }
  return strings;
}

/**
 * Extended data with a shape's exact name, and a number that its entities share. Whatever would end the line,
 * or be taken for an escape, is written as `\U+XXXX`.
 */
export function shapeData(name: string, number: number): string {
  const pieces = Array.from(name, (character) =>
    /[\p{Cc}\p{Zl}\p{Zp}\\^]/u.test(character) ? escaped(character) : character,
  );
  const strings = chunks(pieces).map((chunk) => group(1000, chunk));
  return group(1001, APPLICATION) + strings.join("") + group(1071, number);
}

function escaped(character: string): string {
  return `\\U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}

const NUMBER_PATTERN = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
const NUMBER = new RegExp(NUMBER_PATTERN, "y");
const QUANTITY = new RegExp(`^(${NUMBER_PATTERN}) ?([a-zA-Z]*|%)$`);
const SPACE = 32;
const COMMA = 44;

/** Reads SVG's lists, in which a sign or a second point also starts a new number. */
export class Scanner {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** The next character that is no separator; empty at the end. */
  peek(): string {
    let code = this.#text.charCodeAt(this.#at);
    while (code <= SPACE || code === COMMA) code = this.#text.charCodeAt(++this.#at);
    return this.#text.charAt(this.#at);
  }

  take(): string {
    const character = this.peek();
    this.#at++;
    return character;
  }

  /** NaN where there is none. */
  number(): number {
    this.peek();
    const start = this.#at;
    NUMBER.lastIndex = start;
    if (!NUMBER.test(this.#text)) return Number.NaN;
    this.#at = NUMBER.lastIndex;
    return Number(this.#text.slice(start, this.#at));
  }

  /** One digit, so that `014` is two flags and a number. NaN where there is none. */
  flag(): number {
    const digit = this.take();
    return digit === "0" || digit === "1" ? Number(digit) : Number.NaN;
  }
}

export interface Quantity {
  readonly value: number;
  /** In lower case. */
  readonly unit: string;
}

export function parseQuantity(text: string | undefined): Quantity | undefined {
  const match = text === undefined ? null : QUANTITY.exec(text.trim());
  const value = Number(match?.[1]);
  return Number.isFinite(value) ? { value, unit: match?.[2]?.toLowerCase() ?? "" } : undefined;
}

export const PIXELS_PER: ReadonlyMap<string, number> = new Map([
  ["", 1],
  ["px", 1],
  ["in", 96],
  ["ft", 96 * 12],
  ["pt", 96 / 72],
  ["pc", 16],
  ["m", 96_000 / 25.4],
  ["cm", 960 / 25.4],
  ["mm", 96 / 25.4],
  ["q", 24 / 25.4],
]);

export const DEFAULT_FONT_SIZE = 16;

/** In user units, with percentages taken of `whole`. */
export function parseLength(
  text: string | undefined,
  whole: number,
  fontSize = DEFAULT_FONT_SIZE,
): number | undefined {
  const quantity = parseQuantity(text);
  if (!quantity) return undefined;
  const { value, unit } = quantity;
  if (unit === "%") return (value * whole) / 100;
  if (unit === "em") return value * fontSize;
  if (unit === "ex") return (value * fontSize) / 2;
  if (unit === "rem") return value * DEFAULT_FONT_SIZE;
  const pixels = PIXELS_PER.get(unit);
  return pixels && value * pixels;
}

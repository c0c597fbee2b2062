import type { Vector } from "../affine.ts";

/** What is wrong with one entity. The rest of the drawing is still read. */
export class BrokenEntity extends Error {
  /** Where, if not at the entity's start. */
  readonly position: number | undefined;

  constructor(cause: string, position?: number) {
    super(cause);
    this.position = position;
  }
}

/** The groups from one of code 0 up to the next: an entity, a table entry, or the start of a section. */
export class DxfRecord {
  readonly type: string;
  /** A line, or in a binary file a byte. */
  readonly position: number;
  readonly codes: number[] = [];
  /** Text is as the file has it, not yet decoded. What should be a number and is none is NaN. */
  readonly values: (string | number)[] = [];
  #badNumber: { text: string; position: number } | undefined;

  constructor(type: string, position: number) {
    this.type = type;
    this.position = position;
  }

  add(code: number, value: string | number): void {
    this.codes.push(code);
    this.values.push(value);
  }

  addBadNumber(code: number, text: string, position: number): void {
    this.add(code, Number.NaN);
    this.#badNumber ??= { text, position };
  }

  /** Drops the groups from this one on. */
  cutAt(index: number): void {
    if (index >= 0) this.codes.length = this.values.length = index;
  }

  text(code: number): string {
    return String(this.#find(code) ?? "");
  }

  /** For what can be done without, such as a colour: a bad number counts as none. */
  optional(code: number): number | undefined {
    const value = this.#find(code);
    return typeof value === "number" && !Number.isNaN(value) ? value : undefined;
  }

  /** Without a fallback the group is required. */
  number(code: number, fallback?: number): number {
    const index = this.codes.indexOf(code);
    if (index >= 0) return this.numberAt(index);
    if (fallback === undefined) throw new BrokenEntity(`group ${code} is missing`);
    return fallback;
  }

  numberAt(index: number): number {
    const value = this.values[index] as number;
    if (!Number.isNaN(value)) return value;
    throw new BrokenEntity(
      `${quote(this.#badNumber?.text ?? "")} is not a number`,
      this.#badNumber?.position,
    );
  }

  numbers(code: number): number[] {
    const numbers: number[] = [];
    for (let at = 0; at < this.codes.length; at++)
      if (this.codes[at] === code) numbers.push(this.numberAt(at));
    return numbers;
  }

  /** `code` is that of x. Without a fallback, x and y are required. */
  point(code: number, fallback?: Vector): Vector {
    return [
      this.number(code, fallback?.[0]),
      this.number(code + 10, fallback?.[1]),
      this.number(code + 20, fallback?.[2] ?? 0),
    ];
  }

  points(code: number): Vector[] {
    const [xs, ys] = [this.numbers(code), this.numbers(code + 10)];
    if (xs.length !== ys.length) throw new BrokenEntity("one of its points lacks a coordinate");
    const zs = this.following(code, code + 20, 0);
    return xs.map((x, at) => [x, ys[at] as number, zs[at] as number]);
  }

  /** For each group of code `leader`, the value of `code` that comes before the next, if one does. */
  following(leader: number, code: number, fallback: number): number[] {
    const numbers: number[] = [];
    for (let at = 0; at < this.codes.length; at++) {
      if (this.codes[at] === leader) numbers.push(fallback);
      else if (this.codes[at] === code && numbers.length > 0) numbers[numbers.length - 1] = this.numberAt(at);
    }
    return numbers;
  }

  #find(code: number): string | number | undefined {
    const index = this.codes.indexOf(code);
    return index < 0 ? undefined : this.values[index];
  }
}

/** A little of the file's text, fit for a message. */
export function quote(text: string): string {
  const shown = text.trim().slice(0, 40);
  return `"${shown.replace(/[\p{Control}\p{Surrogate}]/gu, "?")}"`;
}

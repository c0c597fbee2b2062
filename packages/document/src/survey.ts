import * as decoding from "lib0/decoding";

/** For each Yjs client, the clock that a document must have reached. */
export type Needs = ReadonlyMap<number, number>;

export interface Survey {
  /** What the update refers to, and neither it nor the document holds. Empty if it can be applied. */
  needs: Needs;
  /** Its bytes, or more if it is dense with parts that take far more memory than bytes. */
  size: number;
  /** The same measure, of what the document lacks. Deletions add nothing. */
  growth: number;
}

/** Yjs reads, writes and deletes by recursion. Our own values and maps nest four deep. */
export const MOST_NESTING = 64;
const MOST_CLOCK = 2 ** 40;
/** The least that each part counts for: about a sixteenth of the memory that Yjs gives it. */
const WEIGHT = { value: 4, struct: 16, type: 48, writer: 256, subdocument: 512 } as const;
const INFO = { kind: 0x1f, hasKey: 0x20, hasRightOrigin: 0x40, hasOrigin: 0x80 } as const;
const KIND = {
  collected: 0,
  deleted: 1,
  json: 2,
  binary: 3,
  string: 4,
  embed: 5,
  format: 6,
  type: 7,
  any: 8,
  subdocument: 9,
  skip: 10,
} as const;
const TAG = { bytes: 116, array: 117, object: 118, string: 119, integer: 125 } as const;
/** The bytes that follow each other tag: booleans, a bigint, two floats, null and undefined. */
const FIXED_BYTES: Record<number, number> = { 120: 0, 121: 0, 122: 8, 123: 8, 124: 4, 126: 0, 127: 0 };
const NAMED_TYPES = [3, 5];
const PROTO = [..."__proto__"].map((letter) => letter.charCodeAt(0));

/**
 * Walks a Yjs update without building anything, since decoding one can take a hundred times its length in
 * memory. `stateOf` gives the document's clock for a client. Throws if the update is malformed or unsafe.
 */
export function survey(update: Uint8Array, stateOf: (client: number) => number): Survey {
  return new Surveyor(update, stateOf).run();
}

/** Throws if JSON text nests too deeply to be compared or written again. */
export function checkNesting(json: string): void {
  let depth = 0;
  let quoted = false;
  for (let index = 0; index < json.length; index++) {
    const letter = json[index];
    if (letter === "\\") index++;
    else if (letter === '"') quoted = !quoted;
    else if (quoted) continue;
    else if (letter === "]" || letter === "}") depth--;
    else if ((letter === "[" || letter === "{") && ++depth > MOST_NESTING) throw tooDeep();
  }
}

function tooDeep(): Error {
  return new Error(`Values may nest at most ${MOST_NESTING} deep.`);
}

class Surveyor {
  readonly #decoder: decoding.Decoder;
  readonly #stateOf: (client: number) => number;
  /** How far the update itself takes each client. */
  readonly #reached = new Map<number, number>();
  readonly #referred = new Map<number, number>();
  readonly #gaps = new Map<number, number>();
  #weight = 0;
  #newWeight = 0;
  #newBytes = 0;

  constructor(update: Uint8Array, stateOf: (client: number) => number) {
    this.#decoder = decoding.createDecoder(update);
    this.#stateOf = stateOf;
  }

  run(): Survey {
    for (let left = this.#number(); left > 0; left--) this.#writer();
    for (let left = this.#number(); left > 0; left--) this.#deletions();
    const needs = this.#gaps;
    for (const [client, clock] of this.#referred) {
      const reach = this.#reached.get(client) ?? this.#stateOf(client);
      if (clock > reach) needs.set(client, Math.max(clock, needs.get(client) ?? 0));
    }
    return {
      needs,
      size: Math.max(this.#decoder.arr.length, this.#weight),
      growth: Math.max(this.#newBytes, this.#newWeight),
    };
  }

  #writer(): void {
    const count = this.#number();
    const client = this.#number();
    let clock = this.#number();
    if (this.#reached.has(client)) throw new Error("An update lists each client once.");
    const state = this.#stateOf(client);
    let reach = state;
    this.#weight += WEIGHT.writer;
    if (state === 0) this.#newWeight += WEIGHT.writer;
    for (let left = count; left > 0; left--) {
      const start = this.#decoder.pos;
      const weightBefore = this.#weight;
      const info = this.#byte();
      const end = clock + this.#struct(info);
      if (end === clock || end > MOST_CLOCK) throw new Error("A clock is out of range.");
      if (info !== KIND.skip && end > state) {
        if (clock > reach) this.#gaps.set(client, clock);
        reach = end;
        this.#newBytes += this.#decoder.pos - start;
        this.#newWeight += this.#weight - weightBefore;
      }
      clock = end;
    }
    this.#keep(this.#reached, client, reach);
  }

  /** Returns how many clock ticks it spans. */
  #struct(info: number): number {
    this.#weight += WEIGHT.struct;
    if (info === KIND.collected || info === KIND.skip) return this.#number();
    if (info & INFO.hasOrigin) this.#reference();
    if (info & INFO.hasRightOrigin) this.#reference();
    if (!(info & (INFO.hasOrigin | INFO.hasRightOrigin))) {
      const inRoot = this.#number() === 1;
      if (inRoot) {
        this.#skip(this.#number());
        this.#weight += WEIGHT.type;
      } else this.#reference();
      if (info & INFO.hasKey) this.#skip(this.#number());
    }
    return this.#content(info & INFO.kind);
  }

  #content(kind: number): number {
    switch (kind) {
      case KIND.deleted:
        return this.#number();
      case KIND.string:
        return decoding.readVarString(this.#decoder).length;
      case KIND.json:
      case KIND.any: {
        const count = this.#number();
        for (let left = count; left > 0; left--) {
          if (kind === KIND.any) this.#value(0);
          else this.#json();
        }
        return count;
      }
      case KIND.binary:
        this.#skip(this.#number());
        return 1;
      case KIND.format:
      case KIND.embed:
        if (kind === KIND.format) this.#skip(this.#number());
        this.#json();
        return 1;
      case KIND.type:
        this.#weight += WEIGHT.type;
        if (NAMED_TYPES.includes(this.#number())) this.#skip(this.#number());
        return 1;
      case KIND.subdocument:
        this.#weight += WEIGHT.subdocument;
        this.#skip(this.#number());
        this.#value(0);
        return 1;
      default:
        throw new Error(`There is no content of kind ${kind}.`);
    }
  }

  #value(depth: number): void {
    this.#weight += WEIGHT.value;
    const tag = this.#byte();
    if (tag === TAG.array || tag === TAG.object) {
      if (depth === MOST_NESTING) throw tooDeep();
      for (let left = this.#number(); left > 0; left--) {
        if (tag === TAG.object) this.#fieldName();
        this.#value(depth + 1);
      }
    } else if (tag === TAG.string || tag === TAG.bytes) this.#skip(this.#number());
    else if (tag === TAG.integer) decoding.readVarInt(this.#decoder);
    else this.#skip(FIXED_BYTES[tag] ?? Number.POSITIVE_INFINITY);
  }

  /** Yjs would make the field's value the object's prototype, and leave it out when it writes it again. */
  #fieldName(): void {
    const length = this.#number();
    const { arr, pos } = this.#decoder;
    this.#skip(length);
    if (length === PROTO.length && PROTO.every((byte, index) => arr[pos + index] === byte)) {
      throw new Error('A value cannot have a field named "__proto__".');
    }
  }

  #json(): void {
    const json = decoding.readVarString(this.#decoder);
    this.#weight += (WEIGHT.value * json.length) / 2;
    checkNesting(json);
  }

  #deletions(): void {
    const client = this.#number();
    for (let left = this.#number(); left > 0; left--) {
      this.#weight += WEIGHT.value;
      const end = this.#number() + this.#number();
      if (end > MOST_CLOCK) throw new Error("A clock is out of range.");
      this.#keep(this.#referred, client, end);
    }
  }

  #reference(): void {
    this.#keep(this.#referred, this.#number(), this.#number() + 1);
  }

  /** Keeps the highest clock of each client. */
  #keep(clocks: Map<number, number>, client: number, clock: number): void {
    if (clock > (clocks.get(client) ?? -1)) clocks.set(client, clock);
    if (clocks.size > 2 ** 18) throw new Error("An update names too many clients.");
  }

  #number(): number {
    const number = decoding.readVarUint(this.#decoder);
    if (!Number.isSafeInteger(number)) throw new Error("A number is out of range.");
    return number;
  }

  #byte(): number {
    this.#skip(1);
    return this.#decoder.arr[this.#decoder.pos - 1] as number;
  }

  #skip(length: number): void {
    this.#decoder.pos += length;
    if (this.#decoder.pos > this.#decoder.arr.length) throw new Error("The update is cut short.");
  }
}

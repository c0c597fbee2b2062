/** What an entry's key and objects weigh beside its numbers, counted in numbers. */
const ENTRY_OVERHEAD = 128;

/**
 * Remembers values up to a total size, counted in stored numbers. It keeps two generations, and drops the
 * older when the newer is full, so that a hit costs one look-up and what is in use survives.
 */
export class BoundedCache<Value> {
  readonly #capacity: number;
  readonly #sizeOf: (value: Value) => number;
  #newer = new Map<string, Value>();
  #older = new Map<string, Value>();
  #newerSize = 0;

  constructor(capacity: number, sizeOf: (value: Value) => number) {
    this.#capacity = capacity;
    this.#sizeOf = sizeOf;
  }

  get(key: string, compute: () => Value): Value {
    const known = this.#newer.get(key);
    if (known !== undefined) return known;
    const value = this.#older.get(key) ?? compute();
    const size = this.#sizeOf(value) + ENTRY_OVERHEAD;
    if (this.#newerSize + size > this.#capacity / 2) {
      this.#older = this.#newer;
      this.#newer = new Map();
      this.#newerSize = 0;
    }
    this.#newer.set(key, value);
    this.#newerSize += size;
    return value;
  }
}

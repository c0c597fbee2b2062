import { LRUCache } from "lru-cache";

export interface Rate {
  /** How many at once. */
  burst: number;
  /** How fast they come back. */
  perMinute: number;
}

const REMEMBERED_KEYS = 50_000;

/** A token bucket for each key. Past a fixed number of keys, the one unused for longest is forgotten. */
export class Buckets {
  /** A bucket is one number: the time at which it is full again. */
  readonly #fullAt = new LRUCache<string, number>({ maxSize: REMEMBERED_KEYS, sizeCalculation: () => 1 });
  readonly #burst: number;
  readonly #msEach: number;
  readonly #now: () => number;

  constructor({ burst, perMinute }: Rate, now: () => number) {
    this.#burst = burst;
    this.#msEach = 60_000 / perMinute;
    this.#now = now;
  }

  /** Takes `count` and returns 0, or takes nothing and returns the seconds until it could. */
  take(key: string, count = 1): number {
    const now = this.#now();
    const owed = Math.max((this.#fullAt.get(key) ?? now) - now, 0) + count * this.#msEach;
    const wait = owed - this.#burst * this.#msEach;
    if (wait >= 1) return Math.ceil(wait / 1000);
    this.#fullAt.set(key, now + owed);
    return 0;
  }

  giveBack(key: string, count = 1): void {
    const fullAt = this.#fullAt.get(key);
    if (fullAt !== undefined) this.#fullAt.set(key, fullAt - count * this.#msEach);
  }
}

import * as prng from "lib0/prng";

/** Seeded, so that a failing run can be repeated. */
export function createRandom(seed) {
  const generator = prng.create(seed);
  const between = (low, high) => low + (high - low) * prng.real53(generator);
  return {
    between,
    chance: (share) => between(0, 1) < share,
    pick: (items) => items[Math.floor(between(0, items.length))],
    index: (count) => Math.floor(between(0, count)),
  };
}

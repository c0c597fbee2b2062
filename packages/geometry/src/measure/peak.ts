export interface Peak {
  readonly at: number;
  readonly value: number;
}

const GOLDEN = (3 - Math.sqrt(5)) / 2;

/** Climbs from `start` to a local maximum between `low` and `high`, by golden section. It may be a kink. */
export function climb(f: (x: number) => number, low: number, start: Peak, high: number): Peak {
  let [a, best, b] = [low, start, high];
  for (let step = 0; step < 60; step++) {
    const rightward = b - best.at > best.at - a;
    const at = best.at + GOLDEN * ((rightward ? b : a) - best.at);
    if (at === best.at) break;
    const value = f(at);
    if (value > best.value) {
      [a, b] = rightward ? [best.at, b] : [a, best.at];
      best = { at, value };
    } else {
      [a, b] = rightward ? [a, at] : [at, b];
    }
  }
  return best;
}

/** Whether a sample is at least as high as its neighbours. */
export function isSummit(samples: readonly Peak[], i: number): boolean {
  return samples.slice(Math.max(i - 1, 0), i + 2).every(({ value }) => value <= samples[i].value);
}

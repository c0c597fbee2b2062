import { setTimeout as sleep } from "node:timers/promises";

export interface Beat {
  hertz: number;
  act(): void;
}

const PATIENCE_MS = 60_000;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** Acts on time whether or not the server keeps up, as people do. No two beats are in step. */
export async function playForASecond(beats: Beat[]): Promise<void> {
  const turns = beats.flatMap(({ hertz, act }, index) => {
    const phase = (index * GOLDEN_RATIO) % 1;
    return Array.from({ length: hertz }, (_, turn) => ({
      at: (1000 * (turn + phase)) / hertz,
      act,
    }));
  });
  turns.sort((a, b) => a.at - b.at);
  const start = performance.now();
  for (const { at, act } of turns) {
    const early = start + at - performance.now();
    if (early > 0) await sleep(early);
    act();
  }
}

export async function until(what: string, isDone: () => boolean): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS;
  while (!isDone()) {
    if (performance.now() > deadline) throw new Error(`Waited in vain for ${what}.`);
    await sleep(10);
  }
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Runs each in turn, round after round, with another first each time. Returns each one's results. */
export async function takeTurns<T>(runs: (() => Promise<T>)[], rounds: number): Promise<T[][]> {
  const results = runs.map((): T[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let i = 0; i < runs.length; i++) {
      const index = (round + i) % runs.length;
      results[index].push(await runs[index]());
    }
  }
  return results;
}

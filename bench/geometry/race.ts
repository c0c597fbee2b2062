import { percentile } from "../report.ts";

/** It is given a number that no earlier call had. */
export type Work = (run: number) => unknown;

const WARM_UP_MS = 300;
const TURN_MS = 20;
const TURNS = 21;

let runs = 0;

/** Processor time, garbage collection included, so that other programs on the machine count for little. */
function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function repeat(work: Work, times: number): number {
  const start = processorMs();
  for (let i = 0; i < times; i++) work(runs++);
  return (processorMs() - start) / times;
}

function warmUp(work: Work): number {
  let times = 1;
  for (const start = processorMs(); processorMs() - start < WARM_UP_MS; ) {
    times = Math.min(Math.ceil(TURN_MS / repeat(work, times)), 2 * times);
  }
  return times;
}

/** The median milliseconds of each piece of work. They take turns, so that all meet the same conditions. */
export function race(works: readonly Work[]): number[] {
  const repeats = works.map(warmUp);
  const turns = Array.from({ length: TURNS }, () => works.map((work, i) => repeat(work, repeats[i])));
  const median = (of: (turn: number[]) => number): number => percentile(turns.map(of), 0.5);
  // By ratios within a turn, since a machine's speed drifts from one turn to the next.
  return works.map((_, i) => median((turn) => turn[0]) * median((turn) => turn[i] / turn[0]));
}

import type { Curve } from "../../curve/curve.ts";
import { distance } from "../../numeric/vector.ts";
import { endsMeet } from "../ends.ts";
import { length } from "../length.ts";
import type { Touch } from "./touches.ts";

type Range = readonly [low: number, high: number];

/** Says which parameters of a curve are one place: those with next to no curve between them. */
export class Places {
  readonly #curve: Curve;
  readonly #reach: number;
  readonly #closed: boolean;

  constructor(curve: Curve, tolerance: number) {
    this.#curve = curve;
    this.#reach = 8 * tolerance;
    this.#closed = endsMeet(curve);
  }

  /** Whether `to` comes before `from`, or next to nothing after it. */
  reaches(from: number, to: number): boolean {
    const curve = this.#curve;
    if (to <= from) return true;
    // Far along a domain, one rounding step of the parameter can move the point by more than the tolerance.
    if (to - from <= 4 * Number.EPSILON * Math.abs(to)) return true;
    return (
      distance(curve.point(from), curve.point(to)) <= this.#reach && length(curve, from, to) <= this.#reach
    );
  }

  /** Whether two ranges meet, perhaps across the seam. */
  meet(p: Range, q: Range): boolean {
    const [early, late] = p[0] <= q[0] ? [p, q] : [q, p];
    return (
      this.reaches(early[1], late[0]) ||
      (this.isSeam(late[1]) && this.reaches(this.#curve.domain[0], early[0]))
    );
  }

  /** Whether `u` is the end of a curve that starts there too. */
  isSeam(u: number): boolean {
    return this.#closed && this.reaches(u, this.#curve.domain[1]);
  }
}

/** Runs of touches that join up on both curves: one crossing, tangency or overlap. */
export interface Contact {
  readonly runs: Touch[][];
  us: Range;
  vs: Range;
}

/** Sweeps along the first curve, and joins each run to the contacts that it continues. */
export function joinRuns(runs: readonly Touch[][], onA: Places, onB: Places): Contact[] {
  const rangeOf = (values: readonly number[]): Range => [Math.min(...values), Math.max(...values)];
  const singles = runs.map(
    (run): Contact => ({
      runs: [run],
      us: rangeOf(run.map(({ u }) => u)),
      vs: rangeOf(run.map(({ v }) => v)),
    }),
  );
  const finished: Contact[] = [];
  let open: Contact[] = [];
  for (const single of singles.sort((p, q) => p.us[0] - q.us[0])) {
    let joined = single;
    open = open.filter((contact) => {
      if (!onA.reaches(contact.us[1], single.us[0])) {
        finished.push(contact);
        return false;
      }
      if (!onB.meet(contact.vs, single.vs)) return true;
      for (const run of joined.runs) contact.runs.push(run);
      contact.us = rangeOf([...contact.us, ...joined.us]);
      contact.vs = rangeOf([...contact.vs, ...joined.vs]);
      joined = contact;
      return false;
    });
    open.push(joined);
  }
  return [...finished, ...open];
}

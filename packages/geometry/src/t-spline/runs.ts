import { intervalAt } from "../basis/basis.ts";
import { isSameList } from "./layout.ts";
import type { Profiles } from "./profiles.ts";

/** Neighbouring samples that lie on one span, with the values there of the span's pieces. */
export class Run {
  readonly span: number;
  /** The index of its first sample, and how many it has. */
  readonly from: number;
  readonly count: number;
  readonly #profiles: Profiles;
  readonly #alpha: number;
  readonly #parameters: readonly number[];
  readonly #values: number[][][] = [];

  constructor(profiles: Profiles, alpha: number, parameters: readonly number[], from = 0) {
    const { breaks } = profiles.lines;
    this.span = intervalAt(breaks, parameters[from]);
    let to = from + 1;
    while (to < parameters.length && intervalAt(breaks, parameters[to]) === this.span) to++;
    this.from = from;
    this.count = to - from;
    this.#profiles = profiles;
    this.#alpha = alpha;
    this.#parameters = parameters;
  }

  /** A piece, or its derivative, at each sample. */
  values(index: number, order: number): readonly number[] {
    this.#values[order] ??= [];
    this.#values[order][index] ??= this.#evaluate(index, order);
    return this.#values[order][index];
  }

  #evaluate(index: number, order: number): number[] {
    const piece = this.#profiles.piecesOn(this.span)[index];
    const start = this.#profiles.lines.breaks[this.span];
    const values: number[] = [];
    for (let i = this.from; i < this.from + this.count; i++) {
      values.push(piece.value(this.#alpha, this.#parameters[i] - start, order));
    }
    return values;
  }
}

interface Table {
  readonly alpha: number;
  readonly parameters: readonly number[];
  readonly runs: readonly Run[];
}

const KEPT_TABLES = 8;
const MOST_KEPT_SAMPLES = 10_000;
const tables = new WeakMap<Profiles, Table[]>();

/** Sorts parameters of the domain into runs. The latest few are kept, since a drag asks for the same again. */
export function runsOf(profiles: Profiles, alpha: number, parameters: readonly number[]): readonly Run[] {
  const kept = tables.get(profiles) ?? [];
  const known = kept.find((table) => table.alpha === alpha && isSameList(table.parameters, parameters));
  if (known) return known.runs;
  const runs: Run[] = [];
  for (let from = 0; from < parameters.length; from += runs[runs.length - 1].count) {
    runs.push(new Run(profiles, alpha, parameters, from));
  }
  if (parameters.length <= MOST_KEPT_SAMPLES) {
    tables.set(profiles, [{ alpha, parameters, runs }, ...kept].slice(0, KEPT_TABLES));
  }
  return runs;
}

/** Even steps through a domain. Rounding never carries one past the end, nor leaves the last short of it. */
export class Steps {
  readonly #breaks: readonly number[];
  readonly #start: number;
  readonly #end: number;
  readonly last: number;
  readonly size: number;

  constructor(breaks: readonly number[], count: number) {
    this.#breaks = breaks;
    this.#start = breaks[0];
    this.#end = breaks[breaks.length - 1];
    this.last = count - 1;
    this.size = (this.#end - this.#start) / this.last;
  }

  at(i: number): number {
    if (i === this.last) return this.#end;
    return Math.min(this.#start + ((this.#end - this.#start) * i) / this.last, this.#end);
  }

  /** Visits each span that holds a step other than the two ends: those from `from` up to `to`, the first at `t`. */
  forEachSpan(visit: (index: number, t: number, from: number, to: number) => void): void {
    const breaks = this.#breaks;
    for (let from = 1, index = 0; from < this.last; ) {
      const u = this.at(from);
      while (index < breaks.length - 2 && breaks[index + 1] <= u) index++;
      const to = this.#firstReaching(breaks[index + 1], from);
      visit(index, (u - breaks[index]) / (breaks[index + 1] - breaks[index]), from, to);
      from = to;
    }
  }

  /** The first step after `from` that is not before `u`, or else the last one. */
  #firstReaching(u: number, from: number): number {
    let i = Math.min(Math.max(Math.ceil((u - this.#start) / this.size), from + 1), this.last);
    while (i > from + 1 && this.at(i - 1) >= u) i--;
    while (i < this.last && this.at(i) < u) i++;
    return i;
  }
}

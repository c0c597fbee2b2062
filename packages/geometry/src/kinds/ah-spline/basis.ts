import type { Basis, Repeat } from "../../basis/basis.ts";
import type { AhSplineSpec, BasisSpec } from "../../spec/types.ts";
import { knotsOf } from "./knots.ts";
import { type AhSpan, bezierSpan, splineSpan } from "./span.ts";

export class SplineBasis implements Basis {
  readonly count: number;
  readonly width: number;
  readonly breaks: number[] = [];
  readonly #knots: readonly number[];
  readonly #alpha: number | readonly number[];
  /** The knot interval at which the domain starts. */
  readonly #firstInterval: number;
  /** For each span, its knot interval: empty intervals are not spans. */
  readonly #intervals: number[] = [];
  /** The latest span and its neighbourhood. Along a uniform stretch it serves with no look-up. */
  readonly #lengths: number[] = [];
  readonly #alphas: number[] = [];
  #latest: AhSpan | undefined;

  constructor(spec: BasisSpec<AhSplineSpec>, count: number) {
    const knots = knotsOf(spec, count);
    this.count = count;
    this.width = spec.degree + 1;
    this.#knots = knots;
    this.#alpha = spec.alpha ?? 0;
    this.#firstInterval = spec.closed ? 0 : spec.degree;
    for (let interval = this.#firstInterval; interval < count; interval++) {
      if (knots[interval] === knots[interval + 1]) continue;
      this.#intervals.push(interval);
      this.breaks.push(knots[interval]);
    }
    this.breaks.push(knots[count]);
  }

  firstActive(index: number): number {
    return this.#intervals[index] - this.#firstInterval;
  }

  repeat(): Repeat | undefined {
    const { breaks } = this;
    const alpha = this.#alpha;
    const length = breaks[1] - breaks[0];
    if (typeof alpha !== "number" || this.width === 2) return undefined;
    for (let i = 2; i < breaks.length; i++) if (breaks[i] - breaks[i - 1] !== length) return undefined;
    return { bezier: bezierSpan(this.width - 1, alpha * length), matrix: (index) => this.span(index).matrix };
  }

  span(index: number): AhSpan {
    const reach = this.width - 2;
    const period = this.#knots.length - 1;
    for (let i = 0; i <= 2 * reach; i++) {
      // Only a closed spline's neighbourhood passes an end, and with few points it does so many times.
      let interval = this.#intervals[index] + i - reach;
      if (interval < 0 || interval >= period) interval = (interval + reach * period) % period;
      const length = this.#knots[interval + 1] - this.#knots[interval];
      const alpha = length * (typeof this.#alpha === "number" ? this.#alpha : this.#alpha[interval]);
      if (length !== this.#lengths[i] || alpha !== this.#alphas[i]) this.#latest = undefined;
      this.#lengths[i] = length;
      this.#alphas[i] = alpha;
    }
    this.#latest ??= splineSpan({ lengths: this.#lengths, alphas: this.#alphas });
    return this.#latest;
  }
}

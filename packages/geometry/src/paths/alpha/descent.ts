import { add, dot, scale, subtract } from "../../numeric/vector.ts";
import type { Point } from "../../spec/types.ts";
import { solveGram } from "../convex.ts";
import { SETTLED } from "../shape-parameters.ts";
import type { Family } from "./families.ts";
import { type Foot, footFrom } from "./feet.ts";
import type { Arc, Spans } from "./spans.ts";

/** A member of a family, and a foot on it. Lengths are measured from the target, in the curve's size. */
export interface Attempt extends Foot {
  tensions: number[];
  span: number;
}

/** Brings a family's curves toward a target. */
export class Descent {
  readonly spans: Spans;
  readonly family: Family;
  readonly target: Point;
  readonly #allowed: Set<number>;

  constructor(spans: Spans, family: Family, target: Point) {
    this.spans = spans;
    this.family = family;
    this.target = target;
    this.#allowed = new Set(family.spans);
  }

  arc(span: number, tensions: readonly number[]): Arc {
    const { spans } = this;
    return spans.arc(span, this.family.alphas(tensions), spans.net(span, this.target, spans.size));
  }

  /** The foot downhill from `t`, across knots if need be. */
  foot(tensions: number[], span: number, t: number): Attempt {
    const count = this.spans.intervals.length;
    let best = { ...footFrom(this.arc(span, tensions), t), tensions, span };
    while (best.t === 0 || best.t === 1) {
      const beside = best.span + 2 * best.t - 1;
      const next = this.spans.closed ? (beside + count) % count : beside;
      if (!this.#allowed.has(next)) break;
      const foot = footFrom(this.arc(next, tensions), 1 - best.t);
      if (!(foot.distance < best.distance)) break;
      best = { ...foot, tensions, span: next };
    }
    return best;
  }

  /**
   * Gauss-Newton on the tensions alone, with the foot found anew after each step. A joint step in both would
   * crawl, since paths often run almost along the curve. It stops at a step that gains less than
   * `leastGain` of the distance.
   */
  from(start: Attempt, leastGain: number = start.tensions.length > 1 ? 1e-4 : 1e-10): Attempt {
    let best = start;
    for (let step = 0; step < 60 && best.distance > SETTLED; step++) {
      const next = this.#step(best);
      if (!next) break;
      const stalled = next.distance > best.distance * (1 - leastGain);
      best = next;
      if (stalled) break;
    }
    return best;
  }

  #step(at: Attempt): Attempt | undefined {
    const { low, high } = this.family;
    const rates = this.#rates(at).map((rate, i) => {
      const blocked = dot(rate, at.point) > 0 ? at.tensions[i] <= low : at.tensions[i] >= high;
      return blocked ? scale(rate, 0) : rate;
    });
    const strength = rates.reduce((sum, rate) => sum + dot(rate, rate), 0);
    if (!(strength > 1e-60)) return undefined;
    for (const damping of rates.length > 1 ? [1e-12, 1e-6, 1e-3, 1] : [0]) {
      const pull = damping ? solveGram(rates, damping * strength, at.point) : scale(at.point, 1 / strength);
      const direction = rates.map((rate) => -dot(rate, pull));
      const slope = rates.reduce((sum, rate, i) => sum + 2 * dot(rate, at.point) * direction[i], 0);
      const next = this.#along(at, direction, slope);
      if (next) return next;
    }
    return undefined;
  }

  /** A line search by parabolas. `slope` is that of the squared distance. */
  #along(at: Attempt, direction: number[], slope: number): Attempt | undefined {
    const { low, high } = this.family;
    const longest = 1.5 / Math.max(...direction.map(Math.abs));
    let stride = Math.min(1, longest);
    let best = at;
    for (let trial = 0; trial < 8 && -slope * stride > 1e-13 * at.distance ** 2; trial++) {
      const tensions = at.tensions.map((x, i) => Math.min(Math.max(x + stride * direction[i], low), high));
      const next = this.foot(tensions, at.span, at.t);
      const improved = best !== at;
      if (next.distance < best.distance) best = next;
      if (improved || best.distance < 0.3 * at.distance || at.distance < 100 * SETTLED) break;
      const bend = next.distance ** 2 - at.distance ** 2 - slope * stride;
      const ratio = bend > 0 ? (-slope * stride) / (2 * bend) : 4;
      const wanted = Math.min(stride * Math.min(Math.max(ratio, 0.1), 4), longest);
      if (best !== at && Math.abs(wanted / stride - 1) < 0.2) break;
      stride = wanted;
    }
    return best === at ? undefined : best;
  }

  /** How the foot moves across the curve with each tension. */
  #rates({ tensions, span, t, point }: Attempt): Point[] {
    const [, tangent] = this.arc(span, tensions).jet(t);
    const speed = dot(tangent, tangent);
    // At a cusp the tangent is noise, and the foot does not slide along it.
    const slides = t > 0 && t < 1 && speed > 1e-24;
    return tensions.map((x, i) => {
      // A slack alpha has few digits left above -π, so it needs a wider difference.
      const width = Math.min(1e-6 * Math.exp(Math.max(-x, 0)), 0.1) * (x > this.family.high - 1e-5 ? -1 : 1);
      const rate = scale(subtract(this.arc(span, tensions.with(i, x + width)).point(t), point), 1 / width);
      return slides ? add(rate, scale(tangent, -dot(rate, tangent) / speed)) : rate;
    });
  }
}

import { intervalAt } from "../basis/basis.ts";
import type { Point } from "../spec/types.ts";
import { type Arc, arcPoint, controlPoints, subArc } from "./arc.ts";
import { separation } from "./polyline.ts";
import { headingOf } from "./source.ts";

/** A control polygon at most this much longer than its chord turns by less than about half a radian. */
const GENTLE = 1.01;
const MAX_HALVINGS = 60;

/**
 * A smooth run of arcs under a parameter that grows with distance and with turning. A taut curve's own
 * parameter rushes through its bends, and even steps in it would miss them.
 */
export class Track {
  readonly #arcs: Arc[] = [];
  readonly #breaks = [0];

  constructor(arcs: readonly Arc[], tolerance: number) {
    for (const arc of arcs) this.#add(arc, tolerance, 0);
  }

  get length(): number {
    return this.#breaks[this.#arcs.length];
  }

  point(s: number): Point {
    const index = intervalAt(this.#breaks, s);
    return arcPoint(this.#arcs[index], this.#fraction(index, s));
  }

  /** The unit tangent, read on the side where more of the arc is left; nothing where the curve stands still. */
  heading(s: number): Point | undefined {
    const index = intervalAt(this.#breaks, s);
    const t = this.#fraction(index, s);
    const arc = this.#arcs[index];
    if (t > 0.5)
      return headingOf([...this.#arcs.slice(Math.max(index - 99, 0), index), subArc(arc, 0, t)], "end");
    return headingOf([subArc(arc, t, 1), ...this.#arcs.slice(index + 1, index + 99)], "start");
  }

  /** The arcs from `from` to `to`, each with the parameters of its ends. */
  *between(from: number, to: number): Generator<{ arc: Arc; start: number; end: number }> {
    const breaks = this.#breaks;
    for (let i = intervalAt(breaks, from); i < this.#arcs.length && breaks[i] < to; i++) {
      const [start, end] = [Math.max(from, breaks[i]), Math.min(to, breaks[i + 1])];
      yield { arc: subArc(this.#arcs[i], this.#fraction(i, start), this.#fraction(i, end)), start, end };
    }
  }

  #fraction(index: number, s: number): number {
    return Math.min((s - this.#breaks[index]) / (this.#breaks[index + 1] - this.#breaks[index]), 1);
  }

  #add(given: Arc, tolerance: number, depth: number): void {
    const arc = balance(given);
    const points = controlPoints(arc);
    const legs = points.slice(1).map((point, i) => separation(points[i], point));
    const polygon = legs.reduce((sum, leg) => sum + leg, 0);
    const chord = separation(points[0], points[legs.length]);
    const even = !arc.weights || Math.max(...arc.weights) <= 2 * Math.min(...arc.weights);
    if ((even && polygon <= GENTLE * chord) || polygon < tolerance / 8 || depth === MAX_HALVINGS) {
      const turn = Math.sqrt(12 * Math.min(Math.max(polygon / chord - 1, 0) || 0, GENTLE - 1));
      // Turning counts as if on a radius between the bend's own and the whole curve's.
      const measure = polygon + Math.sqrt(polygon * turn) * Math.min(polygon / tolerance, 1) * 0.5;
      this.#breaks.push(this.length + Math.max(measure, 1e-15 * (1 + this.length)));
      this.#arcs.push(arc);
      return;
    }
    this.#add(subArc(arc, 0, 0.5), tolerance, depth + 1);
    this.#add(subArc(arc, 0.5, 1), tolerance, depth + 1);
  }
}

/** The same shape with equal end weights. Without this, halving takes a step for each bit of their ratio. */
function balance(arc: Arc): Arc {
  const { axes, weights } = arc;
  if (!weights) return arc;
  const degree = weights.length - 1;
  const logs = weights.map((weight, k) => {
    return Math.log(weight) + (k / degree) * (Math.log(weights[0]) - Math.log(weights[degree]));
  });
  const top = Math.max(...logs);
  const balanced = logs.map((log) => Math.exp(Math.max(log - top, -600)));
  return { axes: axes.map((axis) => axis.map((x, k) => (x / weights[k]) * balanced[k])), weights: balanced };
}

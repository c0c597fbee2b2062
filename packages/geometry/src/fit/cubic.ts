import type { Point } from "../spec/types.ts";
import { type Arc, arcPoint, gapBound, multiply, subArc } from "./arc.ts";

export type CubicPoints = [Point, Point, Point, Point];

const MAX_HALVINGS = 7;

/** A cubic Bézier in powers of `t`, which finds its points nearest to others quickly. */
export class Cubic {
  readonly points: CubicPoints;
  /** What `project` leaves: the way from the target to the cubic, and the cubic's derivative there. */
  readonly miss = [0, 0, 0];
  readonly velocity = [0, 0, 0];
  readonly #powers: number[][];

  constructor(points: CubicPoints) {
    const [a, b, c, d] = points;
    this.points = points;
    this.#powers = a.map((start, i) => {
      const [first, second, third] = [b[i] - start, c[i] - b[i], d[i] - c[i]];
      return [start, 3 * first, 3 * (second - first), third - 2 * second + first];
    });
  }

  get distance(): number {
    return Math.sqrt(this.miss[0] ** 2 + this.miss[1] ** 2 + this.miss[2] ** 2);
  }

  /** The parameter of the point nearest to `target`, by Gauss-Newton steps from `guess`. */
  project(target: Point, guess: number): number {
    const { miss, velocity } = this;
    for (let step = 0, t = guess; ; step++) {
      let product = 0;
      let speed = 0;
      let squared = 0;
      for (let axis = 0; axis < target.length; axis++) {
        const c = this.#powers[axis];
        miss[axis] = c[0] - target[axis] + t * (c[1] + t * (c[2] + t * c[3]));
        velocity[axis] = c[1] + t * (2 * c[2] + 3 * t * c[3]);
        product += miss[axis] * velocity[axis];
        speed += velocity[axis] * velocity[axis];
        squared += miss[axis] * miss[axis];
      }
      if (step === 8 || product * product <= 1e-4 * speed * squared) return t;
      t = Math.min(Math.max(t - Math.min(Math.max(product / speed, -0.15), 0.15), 0), 1);
    }
  }

  /**
   * Proves that the arc and this cubic, from `from` to `to`, are within `tolerance` of each other. A cubic
   * change of parameter, through nearest points, pairs every point of either with one of the other.
   */
  follows(arc: Arc, from: number, to: number, tolerance: number, depth = 0): boolean {
    const inner: number[] = [];
    for (const share of [1 / 3, 2 / 3]) {
      inner.push(this.project(arcPoint(arc, share), from + (to - from) * share));
      if (this.distance > tolerance) return false;
    }
    const change = [
      from,
      (18 * inner[0] - 9 * inner[1] - 5 * from + 2 * to) / 6,
      (18 * inner[1] - 9 * inner[0] - 5 * to + 2 * from) / 6,
      to,
    ].map((t) => Math.min(Math.max(t, 0), 1));
    const composed = this.#powers.map((c) => {
      let sum = [c[3]];
      for (let k = 2; k >= 0; k--) sum = multiply(sum, change).map((value) => value + c[k]);
      return sum;
    });
    if (gapBound(arc, composed, tolerance) <= tolerance) return true;
    if (depth === MAX_HALVINGS) return false;
    const middle = this.project(arcPoint(arc, 0.5), (inner[0] + inner[1]) / 2);
    return (
      this.follows(subArc(arc, 0, 0.5), from, middle, tolerance, depth + 1) &&
      this.follows(subArc(arc, 0.5, 1), middle, to, tolerance, depth + 1)
    );
  }
}

import { type Arc, advance, type Bezier, between, difference, type Vector } from "./segment.ts";

/** An arc as `centre + along · sin t + across · cos t`, for `t` from `-half` to `half`. */
export class ArcFrame {
  readonly half: number;
  readonly along: Vector;
  readonly across: Vector;
  readonly major: number;
  readonly minor: number;
  /** Of the major axis, from x toward y. */
  readonly rotation: number;
  readonly isClockwise: boolean;
  readonly #arc: Arc;
  readonly #middle: Vector;

  constructor(arc: Arc) {
    const [start, apex, end] = arc.points;
    this.#arc = arc;
    this.#middle = between(start, end, 0.5);
    this.half = arc.angle / 2;
    const [sin, cos] = [Math.sin(this.half), Math.cos(this.half)];
    this.along = advance([0, 0], difference(end, start), 0.5 / sin);
    this.across = advance([0, 0], difference(apex, this.#middle), cos / sin ** 2);
    // The radii are the singular values of the matrix whose columns are these two.
    const [[a, b], [c, d]] = [this.along, this.across];
    const [turning, mirroring] = [Math.hypot(a + d, b - c), Math.hypot(a - d, b + c)];
    this.major = (turning + mirroring) / 2;
    this.minor = Math.abs(turning - mirroring) / 2;
    this.rotation = (Math.atan2(b - c, a + d) + Math.atan2(b + c, a - d)) / 2;
    this.isClockwise = turning > mirroring;
  }

  /** Measured from the chord, since a flat arc's centre is too far away to keep any digits. */
  point(t: number): Vector {
    if (Math.abs(t) >= this.half) return this.#arc.points[t < 0 ? 0 : 2];
    const rise = 2 * Math.sin((this.half + t) / 2) * Math.sin((this.half - t) / 2);
    return advance(advance(this.#middle, this.along, Math.sin(t)), this.across, rise);
  }

  /** The arc as `count` arcs of equal angle. */
  divide(count: number): Arc[] {
    const angle = this.#arc.angle / count;
    return this.#parts(count, Math.tan(angle / 2)).map(([start, apex, , end]) => ({
      kind: "arc",
      points: [start, apex, end],
      angle,
    }));
  }

  /** The fewest cubics of equal angle that keep the tolerance, and how far they stray at most. */
  toCubics(tolerance: number): { cubics: Bezier[]; deviation: number } {
    const errorOf = (count: number): number => {
      const quarter = this.#arc.angle / count / 4;
      return (this.major * (2 / 27) * Math.sin(quarter) ** 6) / Math.cos(quarter) ** 2;
    };
    const rounding = this.major * this.half * Number.EPSILON;
    let count = 1;
    while (errorOf(count) > Math.max(tolerance, rounding)) count++;
    const parts = this.#parts(count, (4 / 3) * Math.tan(this.#arc.angle / count / 4));
    return {
      cubics: parts.map((points) => ({ kind: "bezier", points })),
      deviation: errorOf(count) > rounding ? errorOf(count) : 0,
    };
  }

  /** The ends of equal parts, and between them handles that are `reach` times the velocity long. */
  #parts(count: number, reach: number): [Vector, Vector, Vector, Vector][] {
    const handle = (t: number, times: number): Vector =>
      advance(advance(this.point(t), this.along, times * Math.cos(t)), this.across, -times * Math.sin(t));
    return Array.from({ length: count }, (_, at) => {
      const [from, to] = [this.half * ((2 * at) / count - 1), this.half * ((2 * at + 2) / count - 1)];
      return [this.point(from), handle(from, reach), handle(to, -reach), this.point(to)];
    });
  }
}

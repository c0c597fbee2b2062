import {
  cutAt,
  determinant,
  largestCoefficient,
  type Polynomial,
  slopeOf,
  valueAt,
} from "../bernstein/algebra.ts";
import { signBreaks } from "../bernstein/roots.ts";
import { norm } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";

/**
 * The coordinates that a span's pieces are given in: a point is `origin + unit · local`.
 * They keep the digits of a curve far from the origin, and keep products from overflowing at any scale.
 */
export interface Frame {
  readonly origin: Point;
  readonly unit: number;
  /** The size of the span's control points, in units. Rounding in the pieces is relative to it. */
  readonly size: number;
}

/** A Bézier curve in a frame, axis by axis. Its parameter `t` runs evenly over `u` from `start` to `end`. */
export class Piece {
  readonly frame: Frame;
  readonly start: number;
  readonly end: number;
  /** Times the weight, if there is one. */
  readonly axes: readonly Polynomial[];
  readonly weight: Polynomial | undefined;
  /** The velocity in falling powers of `2t - 1`, three axes interleaved, where a short series is to be had. */
  velocityPowers: (() => number[]) | undefined;
  #powers: number[] | undefined;
  #hodograph: Polynomial[] | undefined;
  #turns: number[] | undefined;

  constructor(frame: Frame, start: number, end: number, axes: readonly Polynomial[], weight?: Polynomial) {
    this.frame = frame;
    this.start = start;
    this.end = end;
    this.axes = axes;
    if (!weight) return;
    const heaviest = largestCoefficient([weight]);
    const lighten = (p: Polynomial): Polynomial => p.map((value) => value / heaviest);
    this.axes = axes.map(lighten);
    this.weight = lighten(weight);
  }

  get degree(): number {
    return this.axes[0].length - 1;
  }

  /** The velocity, times the square of the weight. */
  get hodograph(): readonly Polynomial[] {
    const { weight } = this;
    this.#hodograph ??= this.axes.map((p) =>
      weight ? determinant(slopeOf(p), slopeOf(weight), p, weight) : slopeOf(p),
    );
    return this.#hodograph;
  }

  /** How much of the hodograph may be rounding. */
  get noise(): number {
    return 2 * this.degree * Number.EPSILON * this.frame.size;
  }

  /** The ends, and each `t` at which a coordinate turns back. Every cusp is among them. */
  get turns(): readonly number[] {
    this.#turns ??= signBreaks(this.hodograph);
    return this.#turns;
  }

  parameter(t: number): number {
    return t === 1 ? this.end : Math.min(this.start + (this.end - this.start) * t, this.end);
  }

  weightAt(t: number): number {
    return this.weight ? valueAt(this.weight, t) : 1;
  }

  point(t: number): Point {
    const weight = this.weightAt(t);
    return this.axes.map((p) => valueAt(p, t) / weight) as Point;
  }

  velocity(t: number): Point {
    const squared = this.weightAt(t) ** 2;
    return this.hodograph.map((p) => valueAt(p, t) / squared) as Point;
  }

  /** The inner loop of measuring length. */
  speed(t: number): number {
    this.#powers ??= this.velocityPowers?.();
    const powers = this.#powers;
    if (!powers) return norm(this.velocity(t));
    const at = 2 * t - 1;
    let x = 0;
    let y = 0;
    let z = 0;
    for (let k = 0; k < powers.length; k += 3) {
      x = x * at + powers[k];
      y = y * at + powers[k + 1];
      z = z * at + powers[k + 2];
    }
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** The least and the greatest coordinate of the control points. */
  range(axis: number): [low: number, high: number] {
    const { weight } = this;
    const p = this.axes[axis];
    let low = Number.POSITIVE_INFINITY;
    let high = Number.NEGATIVE_INFINITY;
    for (let k = 0; k < p.length; k++) {
      const value = weight ? p[k] / weight[k] : p[k];
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    return [low, high];
  }

  cut(t: number): [Piece, Piece] {
    const axes = this.axes.map((p) => cutAt(p, t));
    const weights = this.weight && cutAt(this.weight, t);
    const ends = [this.start, this.parameter(t), this.end];
    const part = (side: number): Piece => {
      const net = axes.map((halves) => halves[side]);
      return new Piece(this.frame, ends[side], ends[side + 1], net, weights?.[side]);
    };
    return [part(0), part(1)];
  }

  /** The parts between rising values of `t`, of which the first is 0 and the last 1. */
  divide(breaks: readonly number[]): Piece[] {
    const parts: Piece[] = [this];
    for (let i = 1; i < breaks.length - 1; i++) {
      parts.splice(-1, 1, ...parts[i - 1].cut((breaks[i] - breaks[i - 1]) / (1 - breaks[i - 1])));
    }
    return parts;
  }

  /** The hodograph's control points, less those lost in rounding. Every tangent lies in their cone. */
  headings(): Point[] {
    const { hodograph } = this;
    return hodograph[0]
      .map((_, k) => hodograph.map((p) => p[k]) as Point)
      .filter((heading) => heading.some((value) => Math.abs(value) > 4 * this.noise));
  }
}

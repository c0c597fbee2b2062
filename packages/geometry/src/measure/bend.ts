import { determinant, type Polynomial, slopeOf, valueAt } from "../bernstein/algebra.ts";
import { distance, norm, subtract } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";
import { magnitudeOf } from "./box-tree.ts";
import { cross, directionOf } from "./direction.ts";
import type { Piece } from "./piece.ts";
import type { Spans } from "./spans.ts";

/** Whether a span's control points lie on one line, as nearly as their coordinates can say. */
export function isStraight(spans: Spans, index: number): boolean {
  const [first, ...others] = spans.controlPoints(index);
  const farthest = others.reduce((a, b) => (distance(a, first) >= distance(b, first) ? a : b));
  const along = directionOf(subtract(farthest, first));
  const rounding = 4 * Number.EPSILON * magnitudeOf(spans.box(index));
  return others.every((point) => norm(cross(along, subtract(point, first))) <= rounding);
}

/** How a piece bends: the cross product of its hodograph and that one's derivative. */
export class Bend {
  readonly #piece: Piece;
  readonly #noise: number;
  readonly slopes: readonly Polynomial[];

  /** `noise` is how much of the hodograph is not to be trusted. */
  constructor(piece: Piece, noise: number) {
    this.#piece = piece;
    this.#noise = noise;
    this.slopes = piece.hodograph.map(slopeOf);
  }

  /** The components that can differ from zero. */
  polynomials(): Polynomial[] {
    const { hodograph } = this.#piece;
    return (hodograph.length === 2 ? [0] : [0, 1, 2]).map((i) => {
      const j = (i + 1) % hodograph.length;
      return determinant(hodograph[i], hodograph[j], this.slopes[i], this.slopes[j]);
    });
  }

  /** The product at `t`, its size as a multiple of its possible error, and the size of the curvature in units. */
  at(t: number): { binormal: Point; certainty: number; curvature: number } {
    const piece = this.#piece;
    const velocity = piece.hodograph.map((p) => valueAt(p, t)) as Point;
    const acceleration = this.slopes.map((p) => valueAt(p, t)) as Point;
    const binormal = cross(velocity, acceleration);
    const [size, speed] = [norm(binormal), norm(velocity)];
    const error = this.#noise * (piece.degree * speed + norm(acceleration) + piece.degree * this.#noise);
    return {
      binormal,
      certainty: size / error || 0,
      curvature: (size * piece.weightAt(t) ** 2) / speed ** 3 || 0,
    };
  }
}

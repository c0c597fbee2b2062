import { intervalAt, type Span } from "../basis/basis.ts";
import { blendCell, packNet } from "../curve/control-net.ts";
import { SplineBasis } from "../kinds/ah-spline/basis.ts";
import { BandedLeastSquares } from "../linear/least-squares.ts";
import type { Point } from "../spec/types.ts";
import { arcOf, type PlacedArc } from "./arc.ts";

/** The splines on some knots, among which a fit chooses. */
export class SplineSpace {
  readonly basis: SplineBasis;
  /** The active functions, as `evaluate` left them. */
  readonly values: Float64Array;
  readonly #closed: boolean;
  readonly #spans: Span[];

  /** `knots` is one period if `closed`. Otherwise it holds each end once, and the ends are clamped. */
  constructor(knots: number[], degree: number, alpha: number, closed: boolean) {
    const all = closed ? knots : clampEnds(knots, degree);
    const count = all.length - 1 - (closed ? 0 : degree);
    this.basis = new SplineBasis({ kind: "ah-spline", degree, alpha, closed, knots: all }, count);
    this.values = new Float64Array(degree + 1);
    this.#closed = closed;
    this.#spans = this.basis.breaks.slice(1).map((_, index) => this.basis.span(index));
  }

  system(dimension: number): BandedLeastSquares {
    return new BandedLeastSquares(this.basis.count, this.basis.width, dimension, this.#closed);
  }

  /** Leaves the active functions at `u`, or their derivatives, in `values`. Returns the first one's index. */
  evaluate(u: number, order = 0): number {
    const { breaks } = this.basis;
    const index = intervalAt(breaks, u);
    const t = (u - breaks[index]) / (breaks[index + 1] - breaks[index]);
    this.#spans[index].evaluate(Math.min(Math.max(t, 0), 1), order, this.values);
    return this.basis.firstActive(index);
  }

  /** The point, or the derivative, of the spline with these control points. */
  at(points: readonly Point[], u: number, order = 0): Point {
    const first = this.evaluate(u, order);
    const sum: Point = points[0].length === 2 ? [0, 0] : [0, 0, 0];
    for (let i = 0; i < this.values.length; i++) {
      const point = points[(first + i) % points.length];
      for (let axis = 0; axis < sum.length; axis++) sum[axis] += this.values[i] * point[axis];
    }
    return sum;
  }

  /** The spline with these control points as arcs, span by span. */
  arcs(points: readonly Point[]): PlacedArc[][] {
    const { basis } = this;
    const net = packNet(points, undefined, basis);
    return this.#spans.map((span, index) => {
      const place = (t: number): number => (1 - t) * basis.breaks[index] + t * basis.breaks[index + 1];
      return span.cells().map((cell) => ({
        ...arcOf({ ...cell, rational: false, net: blendCell(net, basis.firstActive(index), cell) }),
        start: place(cell.start),
        end: place(cell.end),
      }));
    });
  }
}

export function clampEnds(knots: readonly number[], degree: number): number[] {
  return [...repeat(knots[0], degree), ...knots, ...repeat(knots[knots.length - 1], degree)];
}

export function repeat(knot: number, times: number): number[] {
  return new Array<number>(times).fill(knot);
}

/** The ends of `count` intervals that share out evenly what the intervals between `breaks` need. */
export function spread(breaks: readonly number[], needs: readonly number[], count: number): number[] {
  const share = needs.reduce((sum, need) => sum + need, 0) / count;
  const result = [breaks[0]];
  for (let i = 1, index = 0, before = 0; i < count; i++) {
    while (index < needs.length - 1 && before + needs[index] < i * share) before += needs[index++];
    const at = breaks[index] + ((breaks[index + 1] - breaks[index]) * (i * share - before)) / needs[index];
    if (at > result[result.length - 1] && at < breaks[needs.length]) result.push(at);
  }
  return [...result, breaks[needs.length]];
}

export function longestStep(knots: readonly number[]): number {
  return Math.max(...knots.slice(1).map((knot, i) => knot - knots[i]));
}

/** Places between 0 and 1 at which least squares comes near the least greatest error. */
export function chebyshevPlaces(count: number): number[] {
  return Array.from({ length: count }, (_, k) => Math.sin(((k + 0.5) * Math.PI) / (2 * count)) ** 2);
}

import { intervalAt, type Span } from "../../basis/basis.ts";
import { knotsOf } from "../../kinds/ah-spline/knots.ts";
import { splineSpan } from "../../kinds/ah-spline/span.ts";
import { kindOf } from "../../kinds/table.ts";
import { LIMITS } from "../../limits.ts";
import { sizeOf } from "../../numeric/vector.ts";
import type { CurveSpec, Point, QuasiBezierSpec } from "../../spec/types.ts";

export type AlphaSpec = Exclude<CurveSpec, QuasiBezierSpec>;

/** The alpha of each knot interval. */
export type Alphas = (interval: number) => number;

/** One span at fixed alphas. `t` runs from 0 to 1. */
export interface Arc {
  point(t: number): Point;
  /** The point, and its derivative by `t`. */
  jet(t: number): [point: Point, tangent: Point];
}

const values = new Float64Array(LIMITS.degree + 1);

/** A curve's spans, each of which can be evaluated at any alphas without building the rest of the curve. */
export class Spans {
  readonly spec: AlphaSpec;
  readonly size: number;
  readonly width: number;
  readonly closed: boolean;
  readonly breaks: number[] = [];
  /** The length of every knot interval. A Bézier kind has one. */
  readonly lengths: number[] = [];
  /** For each span, its knot interval. */
  readonly intervals: number[] = [];
  readonly #firstInterval: number;

  constructor(spec: AlphaSpec) {
    const count = spec.points.length;
    const spline = "degree" in spec ? spec : undefined;
    const knots = spline ? knotsOf(spline, count) : [0, 1];
    const end = spline ? count : 1;
    this.spec = spec;
    this.size = sizeOf(spec.points) || 1;
    this.width = spline ? spline.degree + 1 : count;
    this.closed = spline?.closed ?? false;
    this.#firstInterval = spline && !this.closed ? spline.degree : 0;
    for (let i = 1; i < knots.length; i++) this.lengths.push(knots[i] - knots[i - 1]);
    for (let i = this.#firstInterval; i < end; i++) if (this.lengths[i] > 0) this.intervals.push(i);
    this.breaks = [...this.intervals.map((i) => knots[i]), knots[end]];
  }

  readonly present: Alphas = (interval) => {
    const { alpha = 0 } = this.spec;
    return typeof alpha === "number" ? alpha : alpha[interval];
  };

  locate(u: number): { span: number; t: number } {
    const span = intervalAt(this.breaks, u);
    return { span, t: (u - this.breaks[span]) / this.lengths[this.intervals[span]] };
  }

  /** The end of an inner span is told just before its knot, where the curve may jump to the next span. */
  parameter(span: number, t: number): number {
    const [start, end] = [this.breaks[span], this.breaks[span + 1]];
    const u = t === 1 ? end : Math.min(start + (end - start) * t, end);
    if (u < end || this.intervals[span + 1] === undefined) return u;
    if (this.intervals[span + 1] - this.intervals[span] < this.width) return u;
    return Math.max(start, end - Number.EPSILON * (Math.abs(end) || end - start));
  }

  /** The intervals whose alphas shape a span, in order. Around a short closed spline they repeat. */
  window(span: number): number[] {
    if (!("degree" in this.spec)) return [0];
    const reach = this.width - 2;
    const period = this.lengths.length;
    return Array.from(
      { length: 2 * reach + 1 },
      (_, i) => (this.intervals[span] + i - reach + reach * period) % period,
    );
  }

  /** The index of one of a span's active control points. */
  active(span: number, i: number): number {
    return (this.intervals[span] - this.#firstInterval + i) % this.spec.points.length;
  }

  /** A span's control points, measured from `origin` in units of `unit`. */
  net(span: number, origin?: Point, unit = 1): Point[] {
    return Array.from({ length: this.width }, (_, i) =>
      this.spec.points[this.active(span, i)].map((value, axis) => (value - (origin?.[axis] ?? 0)) / unit),
    ) as Point[];
  }

  arc(span: number, alphas: Alphas, net: Point[] = this.net(span)): Arc {
    const functions = this.#functions(span, alphas);
    const all = "weights" in this.spec ? this.spec.weights : undefined;
    const weights = net.map((_, i) => all?.[this.active(span, i)] ?? 1);
    const length = this.lengths[this.intervals[span]];
    const solid = net[0].length === 3;
    let total = 1;
    const blend = (t: number, order: number, from: Point): Point => {
      functions.evaluate(t, order, values);
      let [x, y, z, sum] = [0, 0, 0, 0];
      for (let i = 0; i < net.length; i++) {
        const share = values[i] * weights[i];
        x += share * net[i][0];
        y += share * net[i][1];
        if (solid) z += share * (net[i][2] ?? 0);
        sum += share;
      }
      if (order === 0) total = sum;
      const factor = (order === 0 ? 1 : length) / total;
      const [a, b] = [(x - sum * from[0]) * factor, (y - sum * from[1]) * factor];
      return solid ? [a, b, (z - sum * (from[2] ?? 0)) * factor] : [a, b];
    };
    const origin: Point = [0, 0, 0];
    return {
      point: (t: number): Point => blend(t, 0, origin),
      jet(t: number): [Point, Point] {
        const point = blend(t, 0, origin);
        return [point, blend(t, 1, point)];
      },
    };
  }

  #functions(span: number, alphas: Alphas): Span {
    const { spec } = this;
    if (!("degree" in spec))
      return kindOf(spec.kind)
        .basis({ ...spec, alpha: alphas(0) }, this.width)
        .span(0);
    const window = this.window(span);
    const lengths = window.map((interval) => this.lengths[interval]);
    return splineSpan({
      lengths,
      alphas: window.map((interval, i) => lengths[i] && lengths[i] * alphas(interval)),
    });
  }
}

/** Fractions of a span, dense toward its ends, where a taut curve does all its turning. */
export function fractions(width: number): number[] {
  const count = 6 + 2 * width;
  const half = [0];
  for (let t = 1e-4; t < 0.5 - 0.3 / count; t += Math.min(0.7 * t, 1 / count)) half.push(t);
  return [...half, 0.5, ...half.map((t) => 1 - t).reverse()];
}

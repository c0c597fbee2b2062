import { createCurve } from "../../curve/create.ts";
import type { Curve } from "../../curve/curve.ts";
import { neutralMatrix } from "../../kinds/quasi-bezier/matrix.ts";
import { matrixParameters, setMatrixParameter } from "../../kinds/quasi-bezier/parameters.ts";
import type { AhSplineSpec, CurveSpec, Point } from "../../spec/types.ts";
import { gap } from "../../testing/measure.ts";

// At a distance d from -π, the last digit of an alpha alone can move a spline by 1e-16 / d.
const ALPHAS = [0, 0, 1e-9, 1e-3, 0.7, 3, 12, 90, 1000, -0.5, -2.5, -3.14, 1e-4 - Math.PI];
const DEGREES = [1, 2, 2, 3, 3, 3, 4, 5, 8];

/** Awkward curves within 1 of the origin, the same for the same seed. */
export class Trial {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1) >>> 0;
  }

  /** From 0 up to 1. */
  random(): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return this.#state / 2 ** 32;
  }

  pick<Value>(values: readonly Value[]): Value {
    return values[Math.floor(this.random() * values.length)];
  }

  /** A parameter strictly inside the domain: often a knot, or very near the start. */
  parameter(curve: Curve): number {
    const [start, end] = curve.domain;
    const knots = breaksOf(curve).slice(1, -1);
    if (knots.length > 0 && this.random() < 0.3) return this.pick(knots);
    const u = start + (end - start) * this.pick([this.random(), this.random(), 1e-7]);
    return u > start && u < end ? u : (start + end) / 2;
  }

  curve(dimension: number = this.pick([2, 3])): Curve {
    const degree = this.random() < 0.04 ? 18 : this.pick(DEGREES);
    const points = (count: number): Point[] =>
      Array.from({ length: count }, () => Array.from({ length: dimension }, () => this.random()) as Point);
    const alpha = this.pick(ALPHAS);
    const kind = this.pick(["ah-bezier", "hyperbolic-bezier", "quasi-bezier", "", "", "", "", ""]);
    if (kind === "hyperbolic-bezier") {
      return createCurve({ kind, points: points(degree + 1 + (degree % 2)), alpha: Math.abs(alpha) });
    }
    if (kind === "quasi-bezier") {
      return createCurve({ kind, points: points(degree + 1), matrix: this.#matrix(degree) });
    }
    const spec: CurveSpec =
      kind === "ah-bezier" ? { kind, points: points(degree + 1), alpha } : this.#spline(degree, points);
    if (this.random() < 0.3) spec.weights = spec.points.map(() => 10 ** (2 * this.random() - 1));
    return createCurve(spec);
  }

  #matrix(order: number): number[][] {
    const matrix = neutralMatrix(order + 1, order);
    return matrixParameters(matrix).length > 0 ? setMatrixParameter(matrix, 0, this.random()) : matrix;
  }

  #spline(degree: number, points: (count: number) => Point[]): AhSplineSpec {
    const closed = this.random() < 0.4;
    const count = (closed ? 2 : degree + 1) + Math.floor(this.random() * 8);
    const spec: AhSplineSpec = { kind: "ah-spline", degree, closed, points: points(count) };
    const steps = Array.from({ length: closed ? count : count + degree }, () => 1);
    if (this.random() < 0.8) spec.knots = this.#knots(steps.length, degree, closed);
    const lengths = spec.knots?.slice(1).map((knot, i) => knot - (spec.knots?.[i] ?? 0)) ?? steps;
    spec.alpha =
      this.random() < 0.5
        ? this.pick(ALPHAS) / Math.max(...lengths)
        : lengths.map((length) => this.pick(ALPHAS) / (length || 1));
    return spec;
  }

  #knots(intervals: number, degree: number, closed: boolean): number[] {
    const knots = [this.pick([0, -2.3, 17])];
    // One interval of the domain is long, and a closed spline's seam gets one knot from its end at most.
    const long = closed
      ? intervals - this.pick([1, 2])
      : degree + Math.floor(this.random() * (intervals - 2 * degree));
    for (let i = 0, run = closed ? 1 : 0; i < intervals; i++) {
      const repeat = i !== long && run < degree && this.random() < 0.35;
      const step = i === long ? 1 : this.pick([1, 0.1 + this.random(), 3 * this.random(), 1e-4, 1e-8]);
      run = repeat ? run + 1 : 0;
      knots.push(knots[i] + (repeat ? 0 : step));
    }
    return knots;
  }
}

/** The ends of the domain and the distinct knots between them. */
export function breaksOf({ spec, domain: [start, end] }: Curve): number[] {
  const whole = Array.from({ length: Math.ceil(end - start) }, (_, i) => start + i);
  const knots = spec.kind === "ah-spline" ? (spec.knots ?? whole) : [];
  return [...new Set([start, ...knots.filter((u) => u > start && u < end), end])];
}

/** Parameters inside each span, some close to its ends, where a large alpha does all its turning. */
export function probes(curve: Curve): number[] {
  const breaks = breaksOf(curve);
  return breaks
    .slice(1)
    .flatMap((end, i) =>
      [0.001, 0.03, 0.37, 0.8, 0.998]
        .map((t) => breaks[i] + (end - breaks[i]) * t)
        .filter((u) => u > breaks[i] && u < end),
    );
}

/** How far a curve strays from the points expected of it. */
export function deviation(
  curve: Curve,
  expected: (u: number) => number[],
  parameters = probes(curve),
): number {
  return parameters.reduce((most, u) => Math.max(most, gap(curve.point(u), expected(u))), 0);
}

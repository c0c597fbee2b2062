import { accelerationBound, bernsteinValues, halveNet } from "../bernstein/polynomial.ts";
import type { CurveCell } from "../curve/curve.ts";
import type { Polyline } from "./polyline.ts";
import { hugsChord } from "./segment.ts";

/** Unit tangents that differ by more than this, about the angle between them, make a corner. */
const CORNER_ANGLE = 1e-4;

/** A piece that needs more even steps than this is halved first, so that steps follow its changing bend. */
const MAX_STEPS = 48;

/**
 * Follows a curve's cells with a fine polyline. A Bézier piece lies in the hull of its control points, so
 * it is halved until those lie within `distance` of its chord: a bound, where sampling could miss a spike.
 */
export class Tracer {
  readonly polyline: Polyline;
  readonly #dimension: number;
  readonly #distance: number;
  /** Points closer than this are one point, and give no direction. */
  readonly #noise: number;
  /** A net for each depth of halving. */
  #halves: Float64Array[] = [];
  #projected = new Float64Array(0);
  #bernstein = new Float64Array(0);
  readonly #vertex = new Float64Array(3);
  #position = [0, 0, 0];
  #heading: number[] | undefined;

  constructor(polyline: Polyline, dimension: number, distance: number, noise: number) {
    this.polyline = polyline;
    this.#dimension = dimension;
    this.#distance = distance;
    this.#noise = noise;
  }

  /** Adds the next cell, and uses up its net. */
  follow(cell: CurveCell): void {
    if (cell.net.length > this.#projected.length) {
      this.#projected = new Float64Array(cell.net.length);
      this.#bernstein = new Float64Array(cell.net.length);
      this.#halves = [];
    }
    this.#join(this.#controlPoints(cell, cell.net), cell.degree);
    this.#subdivide(cell, cell.net, 0);
  }

  /** Marks a corner if the cell does not go on from where, and the way that, the one before it ended. */
  #join(points: Float64Array, degree: number): void {
    const start = this.#pointAt(points, 0);
    if (this.polyline.count === 0 || distanceBetween(start, this.#position) > this.#noise) {
      this.polyline.markCorner();
      this.polyline.add(points, 0);
      this.polyline.markCorner();
    }
    const leaving = this.#tangent(points, 0, degree);
    if (leaving && this.#heading && distanceBetween(leaving, this.#heading) > CORNER_ANGLE) {
      this.polyline.markCorner();
    }
    this.#heading = this.#tangent(points, degree, 0) ?? this.#heading;
    this.#position = this.#pointAt(points, degree);
  }

  /** The forward unit tangent at one end of a net, from the nearest control point that stands apart. */
  #tangent(points: Float64Array, end: number, otherEnd: number): number[] | undefined {
    const step = Math.sign(otherEnd - end);
    const origin = this.#pointAt(points, end);
    for (let i = end + step; i !== otherEnd + step; i += step) {
      const point = this.#pointAt(points, i);
      const length = distanceBetween(point, origin);
      if (length > this.#noise) return point.map((value, axis) => (step * (value - origin[axis])) / length);
    }
    return undefined;
  }

  #subdivide(cell: CurveCell, net: Float64Array, depth: number): void {
    const size = cell.net.length;
    let points = this.#controlPoints(cell, net);
    while (!hugsChord(points, this.#dimension, 0, cell.degree, this.#distance)) {
      if (!cell.rational && this.#stepAcross(net, cell.degree)) break;
      this.#halves[depth] ??= new Float64Array(this.#projected.length);
      halveNet(net, size, size / (cell.degree + 1), this.#halves[depth]);
      this.#subdivide(cell, this.#halves[depth], depth + 1);
      points = this.#controlPoints(cell, net);
    }
    this.polyline.add(points, cell.degree);
  }

  /**
   * Adds the inner vertices of a polynomial piece if few even steps will do, which is far cheaper than
   * halving. Over a step `h`, a curve leaves its chord by at most `h² / 8` times its second derivative.
   */
  #stepAcross(net: Float64Array, degree: number): boolean {
    const dimension = this.#dimension;
    const steps = Math.ceil(Math.sqrt(accelerationBound(net, degree, dimension) / (8 * this.#distance)));
    if (steps > MAX_STEPS) return false;
    for (let step = 1; step < steps; step++) {
      bernsteinValues(degree, step / steps, this.#bernstein);
      for (let axis = 0; axis < dimension; axis++) {
        let sum = 0;
        for (let k = 0; k <= degree; k++) sum += this.#bernstein[k] * net[k * dimension + axis];
        this.#vertex[axis] = sum;
      }
      this.polyline.add(this.#vertex, 0);
    }
    return true;
  }

  /** A net's points in plain coordinates, good until the next call. */
  #controlPoints({ rational, degree }: CurveCell, net: Float64Array): Float64Array {
    if (!rational) return net;
    const dimension = this.#dimension;
    for (let i = 0, at = 0; i <= degree; i++, at += dimension + 1) {
      for (let axis = 0; axis < dimension; axis++) {
        this.#projected[i * dimension + axis] = net[at + axis] / net[at + dimension];
      }
    }
    return this.#projected;
  }

  #pointAt(points: Float64Array, index: number): number[] {
    const at = index * this.#dimension;
    return [points[at], points[at + 1], this.#dimension === 3 ? points[at + 2] : 0];
  }
}

function distanceBetween(a: readonly number[], b: readonly number[]): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

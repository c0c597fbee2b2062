import type { Basis, Cell } from "../basis/basis.ts";
import { powersOf } from "../basis/powers.ts";
import type { ControlNet } from "../curve/control-net.ts";
import { partsOf } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { LIMITS } from "../limits.ts";
import type { Point } from "../spec/types.ts";
import { type Box, BoxTree, longestSide } from "./box-tree.ts";
import { type Frame, Piece } from "./piece.ts";

/** How many spans of one curve keep their pieces. */
const KEPT = 512;
/** More halvings than the most uneven weights need. */
const HALVINGS = 4000;

const factors = new Float64Array(LIMITS.degree + 1);
const known = new WeakMap<Curve, Spans>();

export function spansOf(curve: Curve): Spans {
  const spans = known.get(curve) ?? new Spans(curve);
  known.set(curve, spans);
  return spans;
}

/** A parameter a rounding step below `u`: at a knot, it lies on the span to the left. */
export function justBefore(u: number): number {
  return u - Math.max(Math.abs(u) * Number.EPSILON, Number.MIN_VALUE);
}

/** A curve prepared for measuring. Boxes come from control points, so a span that is ruled out costs no cells. */
export class Spans {
  readonly basis: Basis;
  readonly count: number;
  readonly tree: BoxTree;
  /** A power of two near the curve's size, so dividing by it is exact. */
  readonly unit: number;
  readonly #net: ControlNet;
  readonly #kept = new Map<number, { index: number; pieces: Piece[] }>();

  constructor(curve: Curve) {
    ({ basis: this.basis, net: this.#net } = partsOf(curve));
    this.count = this.basis.breaks.length - 1;
    this.tree = new BoxTree((first, end) => this.box(first, end), 0, this.count);
    this.unit = 2 ** Math.max(Math.ceil(Math.log2(longestSide(this.tree) || 1)), -1000);
  }

  /** The box of the control points of one span, or of the spans from `index` up to `end`. */
  box(index: number, end = index + 1): Box {
    const { dimension, width, coordinates } = this.#net;
    const first = this.basis.firstActive(index);
    const stop = (this.basis.firstActive(end - 1) + width) * dimension;
    const min = this.#controlPoint(first);
    const max = this.#controlPoint(first);
    for (let axis = 0; axis < dimension; axis++) {
      let low = min[axis];
      let high = low;
      for (let at = first * dimension + axis; at < stop; at += dimension) {
        const value = coordinates[at];
        if (value < low) low = value;
        if (value > high) high = value;
      }
      min[axis] = low;
      max[axis] = high;
    }
    return { min, max };
  }

  controlPoints(index: number): Point[] {
    const first = this.basis.firstActive(index);
    return Array.from({ length: this.basis.width }, (_, i) => this.#controlPoint(first + i));
  }

  /** A span's cells, halved until the weights of each are nearly even. Recent ones are kept. */
  pieces(index: number): readonly Piece[] {
    const kept = this.#kept.get(index % KEPT);
    if (kept?.index === index) return kept.pieces;
    const pieces = this.makePieces(index);
    this.#kept.set(index % KEPT, { index, pieces });
    return pieces;
  }

  /** The same, for a single pass over the curve, where keeping them would only burden the collector. */
  makePieces(index: number): Piece[] {
    const origin = this.#controlPoint(this.basis.firstActive(index));
    const frame = { origin, unit: this.unit, size: longestSide(this.box(index)) / this.unit };
    const pieces: Piece[] = [];
    for (const cell of this.basis.span(index).cells()) evenOut(this.#blend(index, cell, frame), pieces);
    return pieces;
  }

  #controlPoint(i: number): Point {
    const { dimension, coordinates: c } = this.#net;
    return dimension === 2 ? [c[2 * i], c[2 * i + 1]] : [c[3 * i], c[3 * i + 1], c[3 * i + 2]];
  }

  #blend(index: number, cell: Cell, frame: Frame): Piece {
    const { start, end, degree, coefficients } = cell;
    const { dimension, width, coordinates, weights } = this.#net;
    const first = this.basis.firstActive(index);
    const combine = (axis: number): number[] => {
      for (let i = first; i < first + width; i++) {
        const local =
          axis < dimension ? (coordinates[i * dimension + axis] - frame.origin[axis]) / frame.unit : 1;
        factors[i - first] = weights ? local * weights[i] : local;
      }
      const sums = new Array<number>(degree + 1);
      for (let k = 0; k <= degree; k++) {
        let sum = 0;
        for (let i = 0; i < width; i++) sum += factors[i] * coefficients[i * (degree + 1) + k];
        sums[k] = sum;
      }
      return sums;
    };
    const axes = dimension === 2 ? [combine(0), combine(1)] : [combine(0), combine(1), combine(2)];
    const [from, to] = [this.basis.breaks[index], this.basis.breaks[index + 1]];
    const parameter = (t: number): number => (t === 1 ? to : from + (to - from) * t);
    const piece = new Piece(frame, parameter(start), parameter(end), axes, weights && combine(dimension));
    if (!weights) piece.velocityPowers = (): number[] => this.#velocityPowers(first, cell);
    return piece;
  }

  #velocityPowers(first: number, cell: Cell): number[] {
    const { dimension, width, coordinates } = this.#net;
    const { terms, coefficients } = powersOf(cell);
    const origin = first * dimension;
    const powers: number[] = [];
    for (let k = terms - 1; k > 0; k--) {
      for (let axis = 0; axis < 3; axis++) {
        let sum = 0;
        for (let i = 1; i < width && axis < dimension; i++) {
          sum +=
            (coordinates[origin + i * dimension + axis] - coordinates[origin + axis]) *
            coefficients[i * terms + k];
        }
        powers.push((2 * k * sum) / this.unit);
      }
    }
    return powers;
  }
}

/** Uneven weights crowd a curve into a sliver of its parameter, which sampling and quadrature would miss. */
function evenOut(whole: Piece, pieces: Piece[]): void {
  const waiting = [whole];
  let halvings = 0;
  for (let piece = waiting.pop(); piece; piece = waiting.pop()) {
    const uneven = piece.weight?.some((weight) => weight < 0.25);
    if (uneven && halvings++ < HALVINGS) waiting.push(...piece.cut(0.5).reverse());
    else pieces.push(piece);
  }
}

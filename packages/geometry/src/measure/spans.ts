import type { Basis, Cell } from "../basis/basis.ts";
import { type ControlNet, packNet } from "../curve/control-net.ts";
import type { Curve } from "../curve/curve.ts";
import { kindOf } from "../kinds/table.ts";
import type { Point } from "../spec/types.ts";
import { type Box, type BoxTree, buildTree, longestSide } from "./box-tree.ts";
import { type Frame, Piece } from "./piece.ts";

/** How many spans of one curve keep their pieces. */
const KEPT = 512;
/** More halvings than the most uneven weights need. */
const HALVINGS = 4000;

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

  constructor({ spec }: Curve) {
    this.basis = kindOf(spec.kind).basis(spec, spec.points.length);
    this.#net = packNet(spec.points, "weights" in spec ? spec.weights : undefined, this.basis);
    this.count = this.basis.breaks.length - 1;
    this.tree = buildTree((index) => this.box(index), 0, this.count);
    this.unit = 2 ** Math.max(Math.ceil(Math.log2(longestSide(this.tree) || 1)), -1000);
  }

  box(index: number): Box {
    const { dimension, width, coordinates } = this.#net;
    const first = this.basis.firstActive(index);
    const min = this.#controlPoint(first);
    const max = this.#controlPoint(first);
    for (let i = first + 1; i < first + width; i++) {
      for (let axis = 0; axis < dimension; axis++) {
        min[axis] = Math.min(min[axis], coordinates[i * dimension + axis]);
        max[axis] = Math.max(max[axis], coordinates[i * dimension + axis]);
      }
    }
    return { min, max };
  }

  controlPoints(index: number): Point[] {
    const first = this.basis.firstActive(index);
    return Array.from({ length: this.basis.width }, (_, i) => this.#controlPoint(first + i));
  }

  /** A span's cells, halved until the weights of each are nearly even. */
  pieces(index: number): readonly Piece[] {
    const kept = this.#kept.get(index % KEPT);
    if (kept?.index === index) return kept.pieces;
    const origin = this.#controlPoint(this.basis.firstActive(index));
    const frame = { origin, unit: this.unit, size: longestSide(this.box(index)) / this.unit };
    const pieces: Piece[] = [];
    for (const cell of this.basis.span(index).cells()) evenOut(this.#blend(index, cell, frame), pieces);
    this.#kept.set(index % KEPT, { index, pieces });
    return pieces;
  }

  #controlPoint(i: number): Point {
    const { dimension, coordinates: c } = this.#net;
    return dimension === 2 ? [c[2 * i], c[2 * i + 1]] : [c[3 * i], c[3 * i + 1], c[3 * i + 2]];
  }

  #blend(index: number, { start, end, degree, coefficients }: Cell, frame: Frame): Piece {
    const { dimension, width, coordinates, weights } = this.#net;
    const first = this.basis.firstActive(index);
    const combine = (factor: (i: number) => number): number[] => {
      const sum: number[] = [];
      for (let k = 0; k <= degree; k++) sum.push(0);
      for (let i = 0; i < width; i++) {
        const value = factor(first + i) * (weights ? weights[first + i] : 1);
        for (let k = 0; k <= degree; k++) sum[k] += value * coefficients[i * (degree + 1) + k];
      }
      return sum;
    };
    const axes = frame.origin.map((base, axis) =>
      combine((i) => (coordinates[i * dimension + axis] - base) / frame.unit),
    );
    const [from, to] = [this.basis.breaks[index], this.basis.breaks[index + 1]];
    const parameter = (t: number): number => (t === 1 ? to : from + (to - from) * t);
    return new Piece(frame, parameter(start), parameter(end), axes, weights && combine(() => 1));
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

import { dotProduct, largestCoefficient, type Polynomial, valueAt } from "../bernstein/algebra.ts";
import { RESOLUTION, signChanges } from "../bernstein/roots.ts";
import type { Curve } from "../curve/curve.ts";
import { findRoot } from "../numeric/roots.ts";
import { distance } from "../numeric/vector.ts";
import { readNumbers } from "../spec/fields.ts";
import type { Point } from "../spec/types.ts";
import type { BoxTree } from "./box-tree.ts";
import type { Piece } from "./piece.ts";
import { justBefore, type Spans, spansOf } from "./spans.ts";

export interface Nearest {
  u: number;
  point: Point;
  distance: number;
}

/** The point of the whole curve that is nearest to `point`, to rounding. Of several equally near, any one. */
export function nearest(curve: Curve, point: Point): Nearest {
  const target = readNumbers("point", point, curve.dimension, "the curve's dimension") as Point;
  const { u, atEnd } = new Search(spansOf(curve), target);
  const at = (parameter: number): Nearest => {
    const found = curve.point(parameter);
    return { u: parameter, point: found, distance: distance(found, target) };
  };
  const result = at(u);
  if (!atEnd || u === curve.domain[1]) return result;
  // Where a spline jumps, the knot itself belongs to the far side.
  const before = at(Math.max(justBefore(u), curve.domain[0]));
  return before.distance < result.distance * (1 - 1e-14) ? before : result;
}

/** Branch and bound: over the boxes of spans, then over halves of pieces until the distance has one minimum. */
class Search {
  u: number;
  /** Whether `u` was found as the end of a piece. */
  atEnd = false;
  /** The least squared distance so far, in the curve's units. */
  #least = Number.POSITIVE_INFINITY;
  readonly #spans: Spans;
  readonly #target: Point;

  constructor(spans: Spans, target: Point) {
    this.#spans = spans;
    this.#target = target;
    this.u = spans.basis.breaks[0];
    this.#visit(spans.tree, this.#boxBound(spans.tree));
  }

  #visit({ halves, first }: BoxTree, bound: number): void {
    if (bound >= this.#least) return;
    if (halves) {
      const bounds = [this.#boxBound(halves[0]), this.#boxBound(halves[1])];
      const nearer = bounds[0] <= bounds[1] ? 0 : 1;
      this.#visit(halves[nearer], bounds[nearer]);
      this.#visit(halves[1 - nearer], bounds[1 - nearer]);
      return;
    }
    const pieces = this.#spans.pieces(first);
    const { origin, unit } = pieces[0].frame;
    const target = this.#target.map((value, axis) => (value - origin[axis]) / unit);
    this.#searchAll(pieces, target, 1);
  }

  #boxBound({ min, max }: BoxTree): number {
    const target = this.#target;
    let squared = 0;
    for (let axis = 0; axis < target.length; axis++) {
      squared += (Math.max(min[axis] - target[axis], target[axis] - max[axis], 0) / this.#spans.unit) ** 2;
    }
    return squared;
  }

  #searchAll(pieces: readonly Piece[], target: number[], width: number): void {
    const ranked = pieces.map((piece) => ({ piece, bound: pieceBound(piece, target) }));
    for (const { piece, bound } of ranked.sort((a, b) => a.bound - b.bound)) {
      if (bound < this.#least) this.#search(piece, target, width);
    }
  }

  #search(piece: Piece, target: number[], width: number): void {
    const { weight, hodograph } = piece;
    const offsets = piece.axes.map((p, axis) =>
      p.map((value, k) => value - target[axis] * (weight ? weight[k] : 1)),
    );
    // It has the sign of the distance's derivative.
    const slope = dotProduct(offsets, hodograph);
    const noise = largestCoefficient(offsets) * piece.noise;
    const flat = width <= RESOLUTION || !(largestCoefficient([slope]) > noise);
    const changes = signChanges(slope);
    const single = changes === 1 && slope.every((value) => Math.abs(value) > noise);
    if (flat || changes === 0 || (single && slope[0] > 0)) {
      this.#offer(piece, offsets, 0);
      this.#offer(piece, offsets, 1);
    } else if (single || slope.every((value, k) => k === 0 || value - slope[k - 1] > noise)) {
      // The factors keep their digits where the target lies on the curve. Their expanded product does not.
      const slopeAt = (t: number): number =>
        offsets.reduce((sum, p, axis) => sum + valueAt(p, t) * valueAt(hodograph[axis], t), 0);
      this.#offer(piece, offsets, findRoot(slopeAt, 0, 1, RESOLUTION));
    } else {
      this.#searchAll(piece.cut(0.5), target, width / 2);
    }
  }

  #offer(piece: Piece, offsets: readonly Polynomial[], t: number): void {
    const squared = offsets.reduce((sum, p) => sum + valueAt(p, t) ** 2, 0) / piece.weightAt(t) ** 2;
    if (!(squared < this.#least)) return;
    this.#least = squared;
    this.u = piece.parameter(t);
    this.atEnd = this.u === piece.end;
  }
}

function pieceBound(piece: Piece, target: readonly number[]): number {
  let squared = 0;
  for (let axis = 0; axis < target.length; axis++) {
    const [low, high] = piece.range(axis);
    squared += Math.max(low - target[axis], target[axis] - high, 0) ** 2;
  }
  return squared;
}

import { hasFullRank, neutralMatrix } from "../../kinds/quasi-bezier/matrix.ts";
import { findRoot } from "../../numeric/roots.ts";
import { dot, norm, scale, sizeOf, subtract } from "../../numeric/vector.ts";
import type { Point, QuasiBezierSpec } from "../../spec/types.ts";
import { REACHED, SETTLED } from "../shape-parameters.ts";
import { type Shares, Slice, sharesOf, withShares } from "./slice.ts";

interface Attempt {
  u: number;
  shares: Shares;
  distance: number;
  change: number;
}

/** The parts of the neutral matrix that are tried in turn, to give a solution back its rank. */
const NEUTRAL_PARTS = [1e-3, 1e-5, 1e-7, 1e-8, 1e-9, 1e-10, 3e-11];

/** How far from `near` a pull that only follows looks. */
const FOLLOWED = 0.06;

/** At each `u` the nearest point and the least change are convex problems, so only `u` needs a search. */
export function pullMatrix(
  spec: QuasiBezierSpec,
  target: Point,
  near: number | undefined,
  follow = false,
): { spec: QuasiBezierSpec; u: number } {
  const pull = new MatrixPull(spec, target, near, follow);
  const unmoved = pull.unmoved();
  if (unmoved !== undefined) return { spec, u: unmoved };
  const best = pull.best();
  const matrix = pull.validMatrix(best);
  return { spec: matrix ? { ...spec, matrix } : spec, u: best.u };
}

/** Lengths are measured from the target, in the curve's size. */
class MatrixPull {
  readonly #matrix: number[][];
  readonly #points: Point[];
  readonly #present: Shares;
  readonly #origin: Point;
  readonly #near: number | undefined;
  readonly #stops: number[];
  /** The first and the least stride in `u`, on the way to the least change. */
  readonly #strides: [number, number];
  /** Where the present curve is locally nearest the target. */
  readonly #feet: number[];

  constructor({ matrix, points }: QuasiBezierSpec, target: Point, near: number | undefined, follow: boolean) {
    const size = sizeOf(points) || 1;
    const count = 24 + 6 * matrix.length;
    this.#matrix = matrix;
    this.#points = points.map((point) => subtract(point, target).map((value) => value / size) as Point);
    this.#present = sharesOf(matrix);
    this.#origin = scale(target, 0);
    this.#near = near;
    const stops = Array.from({ length: count + 1 }, (_, i) => Math.sin((Math.PI * i) / (2 * count)) ** 2);
    this.#stops = follow ? stops.filter((u) => this.#travel(u) <= FOLLOWED) : stops;
    this.#strides = [1 / stops.length, follow ? 0.4 / stops.length : 1e-5];
    this.#feet = this.#minima((u) => this.#slope(u, this.#present, this.#slice(u).point(this.#present)));
  }

  /** Where the curve passes through the target already, if it does. */
  unmoved(): number | undefined {
    const through = this.#feet.filter((u) => norm(this.#slice(u).point(this.#present)) <= REACHED);
    return through.sort((a, b) => this.#travel(a) - this.#travel(b))[0];
  }

  best(): Attempt {
    const minima = this.#minima((u) => {
      const { offset, shares } = this.#slice(u).nearest(this.#origin);
      return norm(offset) <= SETTLED ? 0 : this.#slope(u, shares, offset);
    });
    const starts = [...this.#feet, ...minima, ...(this.#near === undefined ? [] : [this.#near])];
    const gaps = starts.map((u) => norm(this.#slice(u).nearest(this.#origin).offset));
    const least = Math.min(...gaps);
    const limit = least <= REACHED ? Math.max(2 * least, 1e-12) : least + 1e-13;
    let best = starts
      .filter((_, i) => gaps[i] <= limit)
      .map((u) => this.#attempt(u))
      .reduce((a, b) => (b.change < a.change ? b : a));
    if (least > REACHED) return best;
    for (let stride = this.#strides[0]; stride > this.#strides[1]; stride /= 2) {
      for (const u of [best.u - stride, best.u + stride]) {
        if (u < 0 || u > 1 || norm(this.#slice(u).nearest(this.#origin).offset) > limit) continue;
        const attempt = this.#attempt(u);
        if (attempt.change < best.change) best = attempt;
      }
    }
    return best;
  }

  /** The attempt's matrix; or, if that breaks an open rule, the solution again with a neutral part set aside. */
  validMatrix({ u, shares, distance }: Attempt): number[][] | undefined {
    if (shares.length === 0) return undefined;
    const isValid = (matrix: number[][]): boolean => matrix[1][0] < 1 && hasFullRank(matrix);
    const direct = withShares(this.#matrix, shares);
    if (isValid(direct)) return direct;
    const slice = this.#slice(u);
    const neutral = sharesOf(neutralMatrix(this.#matrix.length - 1, this.#points.length - 1));
    let valid: number[][] | undefined;
    for (const part of NEUTRAL_PARTS) {
      const rest = this.#solve(slice, scale(slice.point(neutral), -part / (1 - part)));
      const mixed = rest.map((row, i) => row.map((share, j) => (1 - part) * share + part * neutral[i][j]));
      const matrix = withShares(this.#matrix, mixed);
      if (!isValid(matrix)) continue;
      valid = matrix;
      if (norm(slice.point(mixed)) <= distance + REACHED) break;
    }
    return valid;
  }

  #attempt(u: number): Attempt {
    const slice = this.#slice(u);
    const shares = this.#solve(slice, this.#origin);
    const moves = shares.flatMap((row, i) => row.map((share, j) => share - this.#present[i][j]));
    return {
      u,
      shares,
      distance: norm(slice.point(shares)),
      change: Math.hypot(...moves, 2 * this.#travel(u)),
    };
  }

  #solve(slice: Slice, target: Point): Shares {
    const { shares } = slice.nearest(target);
    return slice.leastChange(this.#present, slice.point(shares)) ?? shares;
  }

  /** The ends, and the stops and roots at which a function with this slope may be least. */
  #minima(slope: (u: number) => number): number[] {
    const stops = this.#stops;
    const slopes = stops.map(slope);
    return stops.flatMap((u, i) => {
      const kept = i === 0 || i === stops.length - 1 || slopes[i] === 0 ? [u] : [];
      return slopes[i] < 0 && slopes[i + 1] > 0 ? [...kept, findRoot(slope, u, stops[i + 1], 1e-16)] : kept;
    });
  }

  #slope(u: number, shares: Shares, offset: Point): number {
    return dot(offset, Slice.rateAt(this.#matrix, this.#points, u).point(shares));
  }

  #slice(u: number): Slice {
    return Slice.at(this.#matrix, this.#points, u);
  }

  #travel(u: number): number {
    return Math.abs(u - (this.#near ?? u));
  }
}

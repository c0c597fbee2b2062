import { bernsteinValues } from "../../bernstein/polynomial.ts";
import { add, dot, norm, scale, subtract } from "../../numeric/vector.ts";
import type { Point } from "../../spec/types.ts";
import { nearestMix, solveGram } from "../convex.ts";

/** The free rows of a shape matrix, from row 1 to the middle: each is shares that sum to 1. */
export type Shares = number[][];

export function sharesOf(matrix: readonly number[][]): Shares {
  if (matrix.length <= 3) return [];
  return matrix.slice(1, Math.ceil(matrix.length / 2)).map((row, i) => (i === 0 ? row.slice(0, 2) : row));
}

/** The matrix with its free rows, and their mirror images, replaced. */
export function withShares(matrix: readonly number[][], shares: Shares): number[][] {
  const changed = matrix.map((row) => [...row]);
  shares.forEach((parts, index) => {
    const [i, mirror] = [index + 1, matrix.length - 2 - index];
    const total = parts.reduce((sum, part) => sum + part);
    const row = matrix[0].map((_, j) => (parts[j] ?? 0) / total);
    changed[i] = i === mirror ? row.map((entry, j) => (entry + row[row.length - 1 - j]) / 2) : row;
    changed[mirror] = changed[i].toReversed();
  });
  return changed;
}

/** All that the point at one `u` can be. It is linear in the shares, so this is a sum of convex polytopes. */
export class Slice {
  readonly #fixed: Point;
  /** For each share, what it adds to the point. */
  readonly #pulls: Point[][];

  /** `values` are the Bernstein polynomials at `u`, or their derivatives. */
  constructor(matrix: readonly number[][], points: readonly Point[], values: ArrayLike<number>) {
    const [degree, order] = [matrix.length - 1, points.length - 1];
    const pull = (i: number, j: number): Point => {
      const half = 2 * i === degree ? 0.5 : 1;
      return points[j].map(
        (value, axis) => half * (values[i] * value + values[degree - i] * points[order - j][axis]),
      ) as Point;
    };
    this.#pulls = sharesOf(matrix).map((row, i) => row.map((_, j) => pull(i + 1, j)));
    this.#fixed = degree === 2 ? add(pull(0, 0), pull(1, 1)) : pull(0, 0);
  }

  static at(matrix: readonly number[][], points: readonly Point[], u: number): Slice {
    const values = new Float64Array(matrix.length);
    bernsteinValues(matrix.length - 1, u, values);
    return new Slice(matrix, points, values);
  }

  /** The slice of the derivative by `u`. */
  static rateAt(matrix: readonly number[][], points: readonly Point[], u: number): Slice {
    const degree = matrix.length - 1;
    const lower = new Float64Array(degree);
    bernsteinValues(degree - 1, u, lower);
    return new Slice(
      matrix,
      points,
      matrix.map((_, i) => degree * ((lower[i - 1] ?? 0) - (lower[i] ?? 0))),
    );
  }

  point(shares: Shares): Point {
    const point: Point = [...this.#fixed];
    this.#pulls.forEach((row, i) => {
      for (let j = 0; j < row.length; j++) {
        for (let axis = 0; axis < point.length; axis++) point[axis] += shares[i][j] * row[j][axis];
      }
    });
    return point;
  }

  /** The corner that is lowest along a direction, and the column that each row gives its all to. */
  lowest(direction: Point): { point: Point; columns: number[] } {
    const columns = this.#pulls.map((row) => {
      const heights = row.map((pull) => dot(pull, direction));
      return heights.indexOf(Math.min(...heights));
    });
    return { point: columns.reduce((sum, j, i) => add(sum, this.#pulls[i][j]), this.#fixed), columns };
  }

  /** The slice's nearest point to a target, measured from the target, and some shares that give it. */
  nearest(target: Point): { offset: Point; shares: Shares } {
    const lowest = (direction: Point): { point: Point; columns: number[] } => {
      const { point, columns } = this.lowest(direction);
      return { point: subtract(point, target), columns };
    };
    const mix = nearestMix(lowest, subtract(this.#fixed, target));
    const shares = this.#pulls.map((row) => row.map(() => 0));
    mix.corners.forEach(({ columns }, k) => {
      for (let i = 0; i < columns.length; i++) shares[i][columns[i]] += mix.shares[k];
    });
    return { offset: mix.point, shares };
  }

  /**
   * The shares nearest `present` that give a point of the slice, or nothing if rounding hides them. Newton's
   * method on the dual problem has only an unknown for each axis, whatever the size of the matrix.
   */
  leastChange(present: Shares, target: Point): Shares | undefined {
    const under = (force: Point): Shares =>
      this.#pulls.map((row, i) =>
        ontoSimplex(row.map((pull, j) => present[i][j] + dot(subtract(pull, row[0]), force))),
      );
    let force = scale(target, 0);
    let shares = present;
    for (let step = 0; step < 30; step++) {
      const miss = subtract(target, this.point(shares));
      if (norm(miss) < 1e-13) return shares;
      const spreads = this.#pulls.flatMap((row, i) => {
        const used = row.filter((_, j) => shares[i][j] > 0);
        const mean = scale(used.reduce(add), 1 / used.length);
        return used.map((pull) => subtract(pull, mean));
      });
      const strength = spreads.reduce((sum, spread) => sum + dot(spread, spread), 0);
      let stride = solveGram(spreads, 1e-12 * strength + (1e-3 * norm(miss)) / (1 + norm(force)), miss);
      for (let halving = 0; ; halving++) {
        shares = under(add(force, stride));
        if (dot(subtract(target, this.point(shares)), stride) >= -0.1 * dot(miss, stride)) break;
        if (halving === 30) return undefined;
        stride = scale(stride, 0.5);
      }
      force = add(force, stride);
    }
    return undefined;
  }
}

/** The nearest numbers that are not negative and sum to 1. */
function ontoSimplex(values: number[]): number[] {
  let [sum, level] = [-1, Number.NEGATIVE_INFINITY];
  values
    .toSorted((a, b) => b - a)
    .forEach((value, i) => {
      sum += value;
      level = Math.max(level, sum / (i + 1));
    });
  const shares = values.map((value) => Math.max(value - level, 0));
  const total = shares.reduce((all, share) => all + share);
  return total > 0 ? shares.map((share) => share / total) : values.map(() => 1 / values.length);
}

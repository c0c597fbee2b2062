import { add, dot, norm, scale, subtract } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";

export interface Corner {
  point: Point;
}

/** A convex combination of corners. */
export interface Mix<Vertex extends Corner> {
  point: Point;
  corners: Vertex[];
  shares: number[];
}

/** The fraction of the way from `a` to `b` that is nearest the point. */
export function segmentFraction(point: Point, a: Point, b: Point): number {
  const edge = subtract(b, a);
  return Math.min(Math.max(dot(subtract(point, a), edge) / dot(edge, edge) || 0, 0), 1);
}

/** The point nearest the origin of a polytope, given its lowest corner along any direction (Wolfe's method). */
export function nearestMix<Vertex extends Corner>(
  lowest: (direction: Point) => Vertex,
  guess: Point,
): Mix<Vertex> {
  const first = lowest(guess);
  let mix: Mix<Vertex> = { point: first.point, corners: [first], shares: [1] };
  for (let step = 0; step < 64 && mix.corners.length <= guess.length; step++) {
    const corner = lowest(mix.point);
    if (dot(mix.point, subtract(mix.point, corner.point)) <= 1e-15 * norm(mix.point)) break;
    const next = settle([...mix.corners, corner], [...mix.shares, 0]);
    if (!(norm(next.point) < norm(mix.point))) break;
    mix = next;
  }
  return mix;
}

/** Moves the shares toward the nearest point of the corners' flat, dropping each corner that runs out. */
function settle<Vertex extends Corner>(corners: Vertex[], shares: number[]): Mix<Vertex> {
  const { point, wanted } = nearestOnFlat(corners.map((corner) => corner.point));
  let [fraction, spent] = [1, -1];
  wanted.forEach((share, i) => {
    const limit = shares[i] / (shares[i] - share);
    if (share < 0 && limit <= fraction) [fraction, spent] = [limit, i];
  });
  if (spent < 0) return { point, corners, shares: wanted };
  const moved = shares.map((share, i) => Math.max(0, share + fraction * (wanted[i] - share)));
  return settle(corners.toSpliced(spent, 1), moved.toSpliced(spent, 1));
}

/** Orthogonalising twice keeps the direction of a tiny result true, which the next choice of corner needs. */
function nearestOnFlat([base, ...others]: Point[]): { point: Point; wanted: number[] } {
  const axes: Point[] = [];
  const reduce = (vector: Point): { rest: Point; parts: number[] } => {
    const parts = axes.map(() => 0);
    let rest = vector;
    for (let pass = 0; pass < 2; pass++) {
      axes.forEach((axis, i) => {
        const part = dot(rest, axis) / dot(axis, axis) || 0;
        parts[i] += part;
        rest = add(rest, scale(axis, -part));
      });
    }
    return { rest, parts };
  };
  const columns = others.map((other) => {
    const { rest, parts } = reduce(subtract(other, base));
    axes.push(rest);
    return parts;
  });
  const { rest, parts } = reduce(base);
  const shares = parts.map((part) => -part);
  for (let j = shares.length - 1; j > 0; j--) {
    for (let i = 0; i < j; i++) shares[i] -= columns[j][i] * shares[j];
  }
  return { point: rest, wanted: [shares.reduce((left, share) => left - share, 1), ...shares] };
}

/** Solves `(Σ v vᵀ + damping) x = right` over the given vectors `v`. The damping is positive. */
export function solveGram(vectors: readonly Point[], damping: number, right: Point): Point {
  const size = right.length;
  const rows = right.map((value, i) => [...right.map((_, j) => (i === j ? damping : 0)), value]);
  for (const vector of vectors) {
    for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) rows[i][j] += vector[i] * vector[j];
  }
  for (let i = 0; i < size; i++) {
    for (let other = 0; other < size; other++) {
      const factor = other === i ? 0 : rows[other][i] / rows[i][i];
      for (let j = i; j <= size; j++) rows[other][j] -= factor * rows[i][j];
    }
  }
  return rows.map((row, i) => row[size] / row[i]) as Point;
}

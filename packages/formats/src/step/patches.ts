import {
  type AhSplineSpec,
  type Direction,
  type Surface,
  splitSurface,
  type TensorSpec,
} from "@tautline/geometry";
import { inSpace } from "../cad/convert.ts";
import type { Position, Spline } from "../cad/spline.ts";
import { coincide } from "../surfaces/frame.ts";

type Basis = Pick<Spline, "degree" | "knots">;

/** A clamped NURBS surface, whose `points[i][j]` has `i` along u. */
export interface Patch {
  readonly u: Basis;
  readonly v: Basis;
  readonly points: Position[][];
  readonly weights: number[][];
}

/** The sine of the least angle that counts as a crease. */
const CREASE = 1e-3;

/**
 * A NURBS surface in patches that any CAD kernel takes as faces: none has a seam, a crease or a jump, and
 * each has some area. Points within `gap` are one point.
 */
export function toPatches(nurbs: Surface, gap: number): Patch[] {
  const alongU = (patch: Patch): Patch[] => betweenCreases(patch, gap).map(transpose);
  return halves(nurbs, "u", gap)
    .flatMap((half) => halves(half, "v", gap))
    .map(read)
    .flatMap(alongU)
    .flatMap(alongU);
}

/** The four boundaries, each running the way that its parameter does: v's start, u's end, v's end, u's start. */
export function sidesOf(patch: Patch): Spline[] {
  const side = ({ v, points, weights }: Patch, at: number): Spline => ({
    ...v,
    points: points.at(at) as Position[],
    weights: weights.at(at) as number[],
  });
  const turned = transpose(patch);
  return [side(turned, 0), side(patch, -1), side(turned, -1), side(patch, 0)];
}

function halves(nurbs: Surface, direction: Direction, gap: number): Surface[] {
  const { points } = direction === "u" ? read(nurbs) : transpose(read(nurbs));
  const [first, last] = [points[0], points.at(-1)] as [Position[], Position[]];
  if (!coincide(first, last, gap)) return [nurbs];
  const [breaks, [start, end]] = [nurbs.breaks[direction], nurbs.domain[direction]];
  const middle = breaks.length > 2 ? (breaks[breaks.length >> 1] as number) : (start + end) / 2;
  return [...splitSurface(nurbs, direction, middle)];
}

function read({ spec }: Surface): Patch {
  const { u, v, points, weights } = spec as TensorSpec;
  const [alongU, alongV] = [u, v] as Partial<AhSplineSpec>[];
  const weightAt = (i: number, j: number): number =>
    (weights?.[i]?.[j] ?? 1) * (alongU?.weights?.[i] ?? 1) * (alongV?.weights?.[j] ?? 1);
  return {
    u: basisOf(alongU, points.length),
    v: basisOf(alongV, points[0]?.length ?? 0),
    points: points.map((row) => row.map(inSpace)),
    weights: points.map((row, i) => row.map((_, j) => weightAt(i, j) / weightAt(0, 0))),
  };
}

/** CAD compares knots with a fixed tolerance, so they are made one apart on average. */
function basisOf(spec: Partial<AhSplineSpec> | undefined, count: number): Basis {
  const degree = spec?.degree ?? count - 1;
  const whole = (_: unknown, at: number): number => Math.max(0, Math.min(at, count) - degree);
  const knots = spec?.knots ?? Array.from({ length: count + degree + 1 }, whole);
  const [start, end] = [knots[0], knots.at(-1)] as [number, number];
  return { degree, knots: knots.map((knot) => ((knot - start) / (end - start)) * (count - degree)) };
}

function transpose({ u, v, points, weights }: Patch): Patch {
  const columns = <Item>(rows: Item[][]): Item[][] =>
    (rows[0] ?? []).map((_, j) => rows.map((row) => row[j] as Item));
  return { u: v, v: u, points: columns(points), weights: columns(weights) };
}

function betweenCreases({ u: { degree, knots }, v, points, weights }: Patch, gap: number): Patch[] {
  const patches: Patch[] = [];
  let first = 0;
  for (let at = degree + 1; at <= points.length; at++) {
    const knot = knots[at] as number;
    if (knot === knots[at - 1] || knot !== knots[at + degree - 1]) continue;
    const isEnd = knot === knots[at + degree];
    if (!isEnd && isSmooth(points.slice(at - 2, at + 1), gap)) continue;
    const rows = points.slice(first, at);
    if (!rows.every((row) => coincide(row, rows[0] as Position[], gap))) {
      const own = [knots[first + 1] as number, ...knots.slice(first + 1, at + degree), knot];
      patches.push({ u: { degree, knots: own }, v, points: rows, weights: weights.slice(first, at) });
    }
    first = isEnd ? at : at - 1;
  }
  return patches;
}

/** Whether the net runs straight through the middle of three rows, wherever it is not a pole. */
function isSmooth([before = [], row = [], after = []]: Position[][], gap: number): boolean {
  if (coincide(before, row, gap) || coincide(row, after, gap)) return false;
  return row.every((point, at) => {
    const [a, b] = [minus(point, before[at] as Position), minus(after[at] as Position, point)];
    const [lengthA, lengthB] = [Math.hypot(...a), Math.hypot(...b)];
    if (lengthA <= gap || lengthB <= gap) return true;
    return Math.hypot(...a.map((value, axis) => value / lengthA - (b[axis] as number) / lengthB)) <= CREASE;
  });
}

function minus(a: Position, b: Position): Position {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

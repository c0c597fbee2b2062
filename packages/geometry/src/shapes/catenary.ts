import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { GeometryError } from "../error.ts";
import { findRoot } from "../numeric/roots.ts";
import { add, dot, norm, scale, subtract } from "../numeric/vector.ts";
import { readNumber } from "../spec/fields.ts";
import type { Point } from "../spec/types.ts";
import { cubicRemainder, handleShare } from "./handle.ts";
import { readShapePoint } from "./read.ts";

/** Give either `length` or `sag`. */
export interface CatenaryOptions {
  from: Point;
  to: Point;
  /** Along the chain: no less than the distance between the anchors. */
  length?: number;
  /** The greatest vertical gap between the chain and the straight line through its anchors. */
  sag?: number;
  /** The direction against gravity: the y axis by default. */
  up?: Point;
  /** Stands above the anchors instead of hanging below them. */
  arch?: boolean;
}

const ROUNDING = 8 * Number.EPSILON;

/** Half of the greatest alpha: a chain some 1e100 times as long as its span. */
const SLACKEST = 250;

/** The hanging chain between two anchors, as an `ah-bezier` on four points, even in the horizontal. */
export function catenary(options: CatenaryOptions): Curve {
  const from = readShapePoint("from", options.from);
  const to = readShapePoint("to", options.to, from);
  const up = readUp(options, from);
  const chord = subtract(to, from);
  const rise = dot(chord, up);
  const level = subtract(chord, scale(up, rise));
  const span = norm(level);
  if (span <= ROUNDING * norm(chord)) {
    throw new GeometryError(
      "to",
      "must not be on, or straight above or below, from: a catenary needs a span",
    );
  }
  const half = solveHalfAlpha(options, span, rise);
  const middle = middleOf(half, rise / span);
  const handle = (t: number): Point =>
    scale(add(level, scale(up, span * Math.sinh(t))), handleShare(2 * half));
  const points = [from, add(from, handle(middle - half)), subtract(to, handle(middle + half)), to];
  return createCurve({ kind: "ah-bezier", alpha: 2 * half, points });
}

function readUp({ up, arch }: CatenaryOptions, from: Point): Point {
  const direction = readShapePoint("up", up ?? [0, 1, 0].slice(0, from.length), from);
  const size = norm(direction);
  if (size === 0) throw new GeometryError("up", "must not be the zero vector");
  return direction.map((value) => (arch ? -value : value) / size) as Point;
}

/** The chain is a scaled `cosh t`, for `t` within `half` of this value. */
function middleOf(half: number, slope: number): number {
  return Math.asinh(slope / (1 + half ** 2 * cubicRemainder(half)));
}

function solveHalfAlpha({ length, sag }: CatenaryOptions, span: number, rise: number): number {
  if ((length === undefined) === (sag === undefined)) {
    throw new GeometryError("length", "or sag must be given, but not both");
  }
  if (length === undefined) {
    const depth = readNumber("sag", sag);
    if (depth < 0) throw new GeometryError("sag", `must not be negative (set arch to flip it), got ${depth}`);
    return solve("sag", (half) => sagPerSpan(half, Math.abs(rise / span)), depth / span);
  }
  const chord = Math.hypot(span, rise);
  if (readNumber("length", length) < chord * (1 - ROUNDING)) {
    throw new GeometryError(
      "length",
      `must be at least the chord between the anchors, ${chord}, got ${length}`,
    );
  }
  if (length <= chord) return 0;
  // sinh(half) / half = level / span, with the 1 taken from both sides so that a taut chain keeps its digits.
  const level = Math.sqrt(length - rise) * Math.sqrt(length + rise);
  const excess = ((length - chord) / span) * ((length + chord) / (level + span));
  return solve("length", (half) => half ** 2 * cubicRemainder(half), excess);
}

/** The gap is greatest where the chain is parallel to the chord: `reach` before the higher anchor, in `t`. */
function sagPerSpan(half: number, slope: number): number {
  if (half === 0) return 0;
  const reach = Math.max(half + (middleOf(half, slope) - Math.asinh(slope)), 0);
  const even = Math.hypot(1, slope) * 2 * Math.sinh(reach / 2) ** 2;
  return (even + slope * reach ** 3 * cubicRemainder(reach)) / (2 * half);
}

function solve(field: string, measure: (half: number) => number, target: number): number {
  if (!(measure(SLACKEST) >= target)) {
    throw new GeometryError(field, "must be at most 1e100 times the horizontal span between the anchors");
  }
  return findRoot((half) => Math.log1p(measure(half)) - Math.log1p(target), 0, SLACKEST);
}

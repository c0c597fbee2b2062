import { largestCoefficient } from "../../bernstein/algebra.ts";
import { add, dot } from "../../numeric/vector.ts";
import type { Point } from "../../spec/types.ts";
import { type Box, longestSide } from "../box-tree.ts";
import { directionOf } from "../direction.ts";
import type { Piece } from "../piece.ts";

/** How far, in radians, an arc's tangents stray from its direction. */
export const SPREAD = 0.2;

/** A nearly straight part of a curve. Its box is measured from a point that all arcs of one search share. */
export interface Arc extends Box {
  readonly piece: Piece;
  /** Where the piece's origin lies, from that shared point. */
  readonly offset: Point;
  /** Missing on an arc so small that it counts as a point. */
  readonly direction: Point | undefined;
  /** For each end, whether a span ends or the curve halts there. Only at such a joint can an overlap end. */
  readonly joints: readonly [boolean, boolean];
}

/** The arcs of one span, in order. */
export function arcsOf(pieces: readonly Piece[], base: Point, tolerance: number): Arc[] {
  const { origin, unit } = pieces[0].frame;
  const offset = origin.map((value, axis) => value - base[axis]) as Point;
  const arcs: Arc[] = [];
  const collect = (piece: Piece, joints: readonly [boolean, boolean]): void => {
    const ranges = offset.map((_, axis) => piece.range(axis));
    const [min, max] = [0, 1].map(
      (side) => offset.map((value, axis) => value + unit * ranges[axis][side]) as Point,
    );
    const headings = piece.headings().map(directionOf);
    if (headings.length === 0 || longestSide({ min, max }) <= tolerance / 4) {
      arcs.push({ piece, offset, min, max, direction: undefined, joints: [true, true] });
      return;
    }
    const direction = directionOf(add(headings[0], headings[headings.length - 1]));
    if (headings.every((heading) => dot(heading, direction) >= Math.cos(SPREAD))) {
      arcs.push({ piece, offset, min, max, direction, joints });
      return;
    }
    const [before, after] = piece.cut(0.5);
    collect(before, [joints[0], false]);
    collect(after, [false, joints[1]]);
  };
  for (const [index, piece] of pieces.entries()) {
    const halts = (t: number): boolean => piece.speed(t) <= 1e-9 * largestCoefficient(piece.hodograph);
    const isJoint = (t: number): boolean =>
      (t === 0 && index === 0) || (t === 1 && index === pieces.length - 1) || halts(t);
    const breaks = piece.turns.filter((t) => t === 0 || t === 1 || halts(t));
    for (const [i, part] of piece.divide(breaks).entries())
      collect(part, [isJoint(breaks[i]), isJoint(breaks[i + 1])]);
  }
  return arcs;
}

export function arcPoint({ piece, offset }: Arc, t: number): Point {
  return piece.point(t).map((value, axis) => offset[axis] + piece.frame.unit * value) as Point;
}

import type { Curve } from "../curve/curve.ts";
import { add, norm, subtract } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";
import { cross } from "./direction.ts";
import type { Piece } from "./piece.ts";
import { panelsOf } from "./quadrature.ts";
import { spansOf } from "./spans.ts";

/**
 * The area that the curve encloses, an open one being closed by its chord. In 2D it is positive counter-clockwise,
 * and each region counts as often as the curve winds round it. In 3D it is the length of the vector area, so never
 * negative: the area of a flat curve, and for any other the largest signed area of its shadow on a plane.
 */
export function area(curve: Curve): number {
  const spans = spansOf(curve);
  const base = spans.pieces(0)[0].frame.origin;
  let twice: Point = [0, 0, 0];
  let first: Point | undefined;
  let previous: Point | undefined;
  // The polygon through the ends of the pieces, plus what each piece adds to its own chord.
  for (let index = 0; index < spans.count; index++) {
    for (const piece of spans.pieces(index)) {
      const offset = piece.frame.origin.map((value, axis) => (value - base[axis]) / spans.unit) as Point;
      for (const t of [0, 1]) {
        const corner = add(offset, piece.point(t));
        first ??= corner;
        if (previous) twice = add(twice, cross(subtract(previous, first), subtract(corner, previous)));
        previous = corner;
      }
      twice = add(twice, twiceBeyondChord(piece));
    }
  }
  return ((curve.dimension === 2 ? (twice[2] ?? 0) : norm(twice)) / 2) * spans.unit * spans.unit;
}

function twiceBeyondChord(piece: Piece): Point {
  const start = piece.point(0);
  const component = (axis: number): number => {
    const sweep = (t: number): number => cross(subtract(piece.point(t), start), piece.velocity(t))[axis];
    return panelsOf(sweep, [0, 1], 4 * piece.noise * piece.frame.size).reduce(
      (sum, { value }) => sum + value,
      0,
    );
  };
  return start.length === 2 ? [0, 0, component(2)] : [component(0), component(1), component(2)];
}

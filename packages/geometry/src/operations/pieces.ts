import type { Curve } from "../curve/curve.ts";
import { piecesOf } from "../kinds/ah-spline/bezier-form.ts";
import { pieceAlpha, toStretch } from "../kinds/ah-spline/stretch.ts";
import { pack, unpack } from "./net.ts";

/**
 * An `ah-bezier` on 0 to 1 for each knot interval of the domain that is not empty, in order and in linear
 * time. A hyperbolic Bézier curve that no spline holds is its own one piece.
 */
export function bezierPieces(curve: Curve): Curve[] {
  const { kind, net } = unpack(curve);
  const spline = kind.toSpline(net);
  if (!spline) return [curve];
  return piecesOf(toStretch(spline)).map(({ interval, rows }) =>
    pack({ ...spline, spec: { kind: "ah-bezier", alpha: pieceAlpha(interval) }, rows }),
  );
}

import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { GeometryError } from "../error.ts";
import { LIMITS } from "../limits.ts";
import { readNumber } from "../spec/fields.ts";
import type { Point } from "../spec/types.ts";

/** The hyperbolic Bézier curve for `t` from `r` to `s`. Its alpha is `s - r`, and `u = (t - r) / (s - r)`. */
export function hyperbolicOver(points: Point[], r: number, s: number): Curve {
  const alpha = readNumber("s", s) - readNumber("r", r);
  if (alpha <= 0 || alpha > LIMITS.alphaLength) {
    throw new GeometryError("s", `must exceed r, by at most ${LIMITS.alphaLength}, got ${r} to ${s}`);
  }
  return createCurve({ kind: "hyperbolic-bezier", points, alpha });
}

import type { Curve } from "../curve/curve.ts";
import { add } from "../numeric/vector.ts";
import type { Point } from "../spec/types.ts";
import { createSurface } from "../surface/index.ts";
import type { Surface } from "../surface/types.ts";
import { profileOf, readCurve, readVector } from "./space.ts";

/** The surface `curve.point(u) + v · vector`, for v from 0 to 1. */
export function extrude(curve: Curve, vector: Point): Surface {
  const { basis, points } = profileOf(readCurve("curve", curve));
  const offset = readVector("vector", vector);
  return createSurface({
    kind: "tensor",
    u: basis,
    v: { kind: "ah-spline", degree: 1 },
    points: points.map((point) => [point, add(point, offset)]),
  });
}

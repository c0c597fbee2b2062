import { type Curve, createCurve } from "@tautline/geometry";

const flattened = new WeakMap<Curve, Curve>();

/** The curve as it is drawn. The same shape parameters give the same picture, whatever the depths. */
export function inPlane(curve: Curve): Curve {
  if (curve.dimension === 2) return curve;
  const flat =
    flattened.get(curve) ?? createCurve({ ...curve.spec, points: curve.spec.points.map(([x, y]) => [x, y]) });
  flattened.set(curve, flat);
  return flat;
}

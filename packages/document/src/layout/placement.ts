import type { Point } from "@tautline/geometry";

/**
 * A map of the plane, as in SVG: x′ = a·x + c·y + e, y′ = b·x + d·y + f.
 *
 * Moving, scaling or rotating a shape changes this one value and no control point. So it costs
 * the same for any number of points, and a teammate's drag at the same time moves with the shape.
 */
export type Placement = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Placement = [1, 0, 0, 1, 0, 0];

export function place([a, b, c, d, e, f]: Placement, [x, y, z]: Point): Point {
  const placedX = a * x + c * y + e;
  const placedY = b * x + d * y + f;
  return z === undefined ? [placedX, placedY] : [placedX, placedY, z];
}

/** `inner`, then `outer`. */
export function compose(outer: Placement, inner: Placement): Placement {
  const [a, b, c, d] = outer;
  const [e, f] = place(outer, [inner[4], inner[5]]);
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    e,
    f,
  ];
}

export function invert([a, b, c, d, e, f]: Placement): Placement {
  const area = a * d - b * c;
  return [d / area, -b / area, -c / area, a / area, (c * f - d * e) / area, (b * e - a * f) / area];
}

/** Six numbers whose inverse loses no more than about three digits. */
export function isPlacement(value: unknown): value is Placement {
  if (!Array.isArray(value) || value.length !== 6 || !value.every(Number.isFinite)) return false;
  const [a, b, c, d] = value as unknown as Placement;
  const stretch = a * a + b * b + c * c + d * d;
  return stretch > 1e-6 && stretch < 1e6 && Math.abs(a * d - b * c) > 1e-3 * stretch;
}

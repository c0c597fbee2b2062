import type { Curve, Point } from "@tautline/geometry";
import { boxAround, type Vec } from "../model/box.ts";
import { parameterAt, spansOf } from "./knots.ts";
import { remember, unlessRefused } from "./remember.ts";

export interface Tooth {
  readonly foot: Point;
  /** The unit normal on the right, which is the outside of a bend to the left. */
  readonly normal: Vec;
  readonly curvature: number;
}

const SCALE_SAMPLES = 192;

/** Undefined where the curve stands still, and so has no normal. */
export function toothAt(curve: Curve, u: number): Tooth | undefined {
  return unlessRefused(() => {
    const [[dx, dy], [ddx, ddy]] = [curve.derivative(u), curve.derivative(u, 2)];
    const speed = Math.hypot(dx, dy);
    const normal: Vec = [dy / speed, -dx / speed];
    const curvature = -(normal[0] * ddx + normal[1] * ddy) / speed / speed;
    return Number.isFinite(curvature) ? { foot: curve.point(u), normal, curvature } : undefined;
  });
}

/** The teeth of each span, by its start. The last stops just short of the knot, so that a jump there shows. */
export const combOf = remember((curve: Curve): ReadonlyMap<number, readonly Tooth[]> => {
  const spans = spansOf(curve);
  const steps = spans.length === 1 ? 256 : spans.length <= 6 ? 64 : 32;
  return new Map(
    spans.map(({ start, end }) => [
      start,
      Array.from({ length: steps + 1 }, (_, step) =>
        toothAt(curve, start + (end - start) * Math.min(step / steps, 1 - 1e-7)),
      ).filter((tooth) => tooth !== undefined),
    ]),
  );
});

/**
 * The curvature that gets a tooth of the usual length. A high percentile, since at a cusp the greatest would
 * flatten all the rest; and no less than that of a circle as large as the curve, lest rounding be magnified.
 */
export const usualCurvature = remember((curve: Curve): number => {
  const sizes = Array.from({ length: SCALE_SAMPLES }, (_, step) =>
    Math.abs(toothAt(curve, parameterAt(curve, (step + 0.5) / SCALE_SAMPLES))?.curvature ?? 0),
  ).sort((a, b) => a - b);
  const { minX, minY, maxX, maxY } = boxAround(curve.spec.points);
  return Math.max(sizes[Math.floor(0.94 * SCALE_SAMPLES)] ?? 0, 1 / Math.hypot(maxX - minX, maxY - minY));
});

/** In usual lengths: true to scale up to 1.5, and then easing toward 2.5. */
export function toothLength(curvature: number, usual: number): number {
  const size = Math.abs(curvature) / usual;
  return Math.sign(curvature) * (size <= 1.5 ? size : 1.5 + Math.tanh(size - 1.5));
}

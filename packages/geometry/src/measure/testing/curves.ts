import { type Curve, createCurve, type Point } from "../../index.ts";

export function bezier(...points: Point[]): Curve {
  return createCurve({ kind: "ah-bezier", points });
}

export function polyline(...points: Point[]): Curve {
  return createCurve({ kind: "ah-spline", degree: 1, points });
}

/** Four rational quarters, counter-clockwise from the right of the centre `[x, 0]`. */
export function circle(radius: number, x = 0): Curve {
  const steps = [1, 1, 0, -1, -1, -1, 0, 1];
  const points = Array.from(
    { length: 9 },
    (_, i): Point => [x + radius * steps[i % 8], radius * steps[(i + 6) % 8]],
  );
  const weights = points.map((_, i) => (i % 2 === 0 ? 1 : Math.SQRT1_2));
  return createCurve({
    kind: "ah-spline",
    degree: 2,
    points,
    weights,
    knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
  });
}

/** y = x², from x = −1 to 1. */
export const parabola = bezier([-1, 1], [0, -1], [1, 1]);

/** (s², s³), from s = −1 to 1. */
export const cusp = bezier([1, -1], [-1 / 3, 1], [-1 / 3, -1], [1, 1]);

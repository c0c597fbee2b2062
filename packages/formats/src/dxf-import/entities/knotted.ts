import { LIMITS } from "@tautline/geometry";
import { distance, type Spline, type Vector } from "../affine.ts";

/** An open spline with its knots written out, which is how DXF holds closed ones too. */
export type Knotted = Omit<Spline, "knots" | "alpha" | "closed"> & { knots: number[]; alpha?: number[] };

/** As a share of the size of what is compared. */
const NOISE = 1e-9;

/** One curve, closed if it repeats itself or may close where its ends meet. Several if it is too long. */
export function toCurves(spline: Knotted, mayClose: boolean): Spline[] {
  const { degree, points } = spline;
  let closed: Spline | undefined;
  if ((mayClose || degree > 1) && isPeriodic(spline)) closed = closeAfter(spline, points.length - degree);
  else if (mayClose && isClamped(spline) && repeats(spline, 1))
    closed = closeAfter(spline, points.length - 1);
  const whole = closed ?? spline;
  return whole.points.length <= LIMITS.points ? [whole] : divide(spline);
}

export function uniformKnots(count: number, degree: number): number[] {
  return Array.from(
    { length: count + degree + 1 },
    (_, at) => Math.min(Math.max(at, degree), count) - degree,
  );
}

/** The open form of a closed spline, whose knots are one period. */
export function unwrap({ points, weights, knots, degree }: Knotted): Knotted {
  const count = points.length;
  const period = (knots[count] as number) - (knots[0] as number);
  const wrap = <Item>(items: Item[]): Item[] =>
    Array.from({ length: count + degree }, (_, at) => items[at % count] as Item);
  return {
    kind: "ah-spline",
    degree,
    points: wrap(points),
    knots: Array.from({ length: count + 2 * degree + 1 }, (_, at) => {
      const turns = Math.floor((at - degree) / count);
      return (knots[at - degree - turns * count] as number) + turns * period;
    }),
    ...(weights && { weights: wrap(weights) }),
  };
}

/** Whether the last `count` control points are the first again. */
export function repeats({ points, weights }: Pick<Spline, "points" | "weights">, count: number): boolean {
  const period = points.length - count;
  if (period < 2) return false;
  const size = points.reduce((most, point) => Math.max(most, distance(point, points[0] as Vector)), 0);
  const weight = (at: number): number => weights?.[at] ?? 1;
  return points
    .slice(0, count)
    .every(
      (point, at) =>
        distance(point, points[at + period] as Vector) <= NOISE * size &&
        Math.abs(weight(at) - weight(at + period)) <= NOISE * weight(at),
    );
}

function isClamped({ knots, degree, points }: Knotted): boolean {
  return knots[1] === knots[degree] && knots[points.length] === knots.at(-2);
}

function isPeriodic(spline: Knotted): boolean {
  const { knots, degree, points } = spline;
  const knot = (at: number): number => knots[at] as number;
  const period = knot(points.length) - knot(degree);
  // The outermost knots have no effect on the curve.
  for (let at = 1; at < 2 * degree; at++) {
    if (Math.abs(knot(at + points.length - degree) - knot(at) - period) > NOISE * period) return false;
  }
  return repeats(spline, degree);
}

function closeAfter(spline: Knotted, count: number): Spline {
  const { degree, points, knots, weights, alpha } = spline;
  return {
    ...spline,
    closed: true,
    points: points.slice(0, count),
    knots: knots.slice(degree, degree + count + 1),
    ...(weights && { weights: weights.slice(0, count) }),
    ...(alpha && { alpha: alpha.slice(degree, degree + count) }),
  };
}

/** Neighbours share the control points that act on both, so nothing moves. */
function divide(spline: Knotted): Spline[] {
  const { degree, points, knots, weights, alpha } = spline;
  const parts: Spline[] = [];
  for (let from = 0; from + degree < points.length; ) {
    if (knots[from + degree] === knots[from + degree + 1]) {
      from++;
      continue;
    }
    let to = Math.min(from + LIMITS.points, points.length);
    while (knots[to] === knots[to - 1]) to--;
    parts.push({
      ...spline,
      points: points.slice(from, to),
      knots: knots.slice(from, to + degree + 1),
      ...(weights && { weights: weights.slice(from, to) }),
      ...(alpha && { alpha: alpha.slice(from, to + degree) }),
    });
    from = to - degree;
  }
  return parts;
}

/** The B-spline of control points that come without knots. */
export function uniformSpline(
  net: Pick<Spline, "points" | "weights">,
  wantedDegree: number,
  isClosed: boolean,
): Spline[] {
  const count = net.points.length;
  if (isClosed && !repeats(net, 1)) {
    const knots = uniformKnots(count, 0);
    return toCurves(unwrap({ kind: "ah-spline", ...net, degree: wantedDegree, knots }), true);
  }
  const degree = Math.min(wantedDegree, count - 1);
  return toCurves({ kind: "ah-spline", ...net, degree, knots: uniformKnots(count, degree) }, isClosed);
}

import { interpolate, LIMITS } from "@tautline/geometry";
import { difference, direction, distance, ORIGIN, type Spline, type Vector } from "../affine.ts";

/** Each end's condition takes a control point. */
const MOST_STEPS = LIMITS.points - 3;

/**
 * The cubic that CAD programs draw through fit points: its parameter runs by chord length, a tangent is a
 * derivative of length 1, and an end without one is straight. A zero vector is no tangent.
 */
export function throughFitPoints(given: Vector[], isClosed: boolean, start: Vector, end: Vector): Spline[] {
  const first = given[0] as Vector;
  const noise = 1e-10 * given.reduce((most, point) => Math.max(most, distance(point, first)), 0);
  const points: Vector[] = [first];
  for (const point of isClosed ? [...given, first] : given) {
    if (distance(point, points.at(-1) as Vector) > noise) points.push(point);
  }
  const last = points.length - 1;
  if (isClosed && last > 2 && last <= MOST_STEPS) {
    return [interpolate(points.slice(0, -1), { closed: true, parameters: chords(points) }).spec as Spline];
  }

  const tangentAt = (at: number): Vector | undefined => {
    const isEnd = at === 0 || at === last;
    if (isEnd && !isClosed) return direction(at === 0 ? start : end);
    const [before, after] = isEnd ? [last - 1, 1] : [at - 1, at + 1];
    return direction(difference(points[after] ?? ORIGIN, points[before] ?? ORIGIN));
  };
  const curves: Spline[] = [];
  for (let from = 0; from < last; from += MOST_STEPS) {
    const to = Math.min(from + MOST_STEPS, last);
    const run = points.slice(from, to + 1);
    const ends = { startTangent: tangentAt(from), endTangent: tangentAt(to), naturalEnds: true };
    curves.push(interpolate(run, { parameters: chords(run), ...ends }).spec as Spline);
  }
  return curves;
}

function chords(points: Vector[]): number[] {
  let length = 0;
  return points.map((point, at) => {
    length += distance(point, points[at - 1] ?? point);
    return length;
  });
}

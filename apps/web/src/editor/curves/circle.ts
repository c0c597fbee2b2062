import { EditError } from "@tautline/document";
import type { Curve, CurveSpec, Point } from "@tautline/geometry";
import { distance, type Vec } from "../model/box.ts";

/** A circle, or an arc of one. */
export interface Circle {
  readonly center: Vec;
  readonly radius: number;
  readonly whole: boolean;
}

/** Three samples or more to a control point, so that a regular polygon cannot pass by its corners. */
const MOST_POINTS = 32;
const THIRD = 32;
/** As a share of the curve's size. */
const EXACT = 1e-8;
/** A curve whose radius is more than this many times its size counts as straight. */
const FLATTEST = 1e5;

const recognised = new WeakMap<Curve, Circle | undefined>();

function centerThrough(a: Point, b: Point, c: Point): Vec {
  const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
  const [bb, cc, twice] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)];
  return [a[0] + (cy * bb - by * cc) / twice, a[1] + (bx * cc - cx * bb) / twice];
}

function recognise(curve: Curve): Circle | undefined {
  const { points } = curve.spec;
  if (points.length > MOST_POINTS || points.some((point) => point[2] !== points[0]?.[2])) return undefined;
  const coordinates = curve.sample(3 * THIRD + 1);
  const samples = Array.from({ length: 3 * THIRD + 1 }, (_, index): Vec => {
    const at = index * curve.dimension;
    return [coordinates[at] as number, coordinates[at + 1] as number];
  });
  const [a, b, c, end] = samples.filter((_, index) => index % THIRD === 0) as [Vec, Vec, Vec, Vec];
  const center = centerThrough(a, b, c);
  const [radius, size] = [distance(center, a), distance(a, b) + distance(b, c)];
  const isRound =
    radius < FLATTEST * size &&
    samples.every((sample) => Math.abs(distance(sample, center) - radius) <= EXACT * size);
  return isRound ? { center, radius, whole: distance(a, end) <= EXACT * size } : undefined;
}

/** Judges by the geometry alone, so a circle is still one after a knot is inserted or it is split. */
export function asCircle(curve: Curve): Circle | undefined {
  if (!recognised.has(curve)) recognised.set(curve, recognise(curve));
  return recognised.get(curve);
}

/** The same circle or arc about the same centre, with another radius. */
export function withRadius(spec: CurveSpec, { center, radius }: Circle, wanted: number): CurveSpec {
  if (!(wanted > 0)) throw new EditError("A radius must be more than 0");
  const scaled = (value: number, axis: number): number => {
    const middle = center[axis];
    return middle === undefined ? value : middle + ((value - middle) * wanted) / radius;
  };
  return { ...spec, points: spec.points.map((point) => point.map(scaled) as Point) };
}

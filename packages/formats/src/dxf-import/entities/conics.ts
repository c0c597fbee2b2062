import { type AhSplineSpec, circle, circleArc } from "@tautline/geometry";
import {
  type Affine,
  apply,
  compose,
  cross,
  direction,
  distance,
  ORIGIN,
  objectAxes,
  type Spline,
  scaling,
  times,
  UP,
} from "../affine.ts";
import { BrokenEntity, type DxfRecord } from "../file/record.ts";

const TURN = 2 * Math.PI;
/** An ellipse's parameters are radians, and a whole turn may be written as 6.2832. */
const ROUNDED_TURN = 2e-5;

export function readCircle(record: DxfRecord): Spline[] {
  return [imageOfArc(circleAxes(record), 0, TURN)];
}

export function readArc(record: DxfRecord): Spline[] {
  const [start, end] = [record.number(50, 0), record.number(51, 360)];
  if (start === end) return [];
  const radians = TURN / 360;
  return [imageOfArc(circleAxes(record), start * radians, sweepOf((end - start) * radians, 1e-10))];
}

export function readEllipse(record: DxfRecord): Spline[] {
  const major = record.point(11);
  const across = direction(cross(direction(record.point(210, UP)) ?? UP, major));
  if (!across) throw new BrokenEntity("its major axis has no length in its plane");
  const minor = times(across, record.number(40, 1) * distance(major, ORIGIN));
  const start = record.number(41, 0);
  const sweep = sweepOf(record.number(42, TURN) - start, ROUNDED_TURN);
  return [imageOfArc([major, minor, UP, record.point(10)], start, sweep)];
}

function circleAxes(record: DxfRecord): Affine {
  const radius = Math.abs(record.number(40));
  const [x, y, z] = record.point(10);
  const center = scaling(radius, radius, 1, [x, y, z || record.number(38, 0)]);
  return compose(objectAxes(record.point(210, UP)), center);
}

/** Anticlockwise, more than nothing and at most a turn. */
function sweepOf(angle: number, rounding: number): number {
  const turns = Math.round(angle / TURN);
  if (angle === 0 || (turns !== 0 && Math.abs(angle - turns * TURN) <= rounding)) return TURN;
  return angle - TURN * Math.floor(angle / TURN);
}

/** Of the unit circle. These splines have no weights, so any affine image is exact too. */
function imageOfArc(axes: Affine, start: number, sweep: number): Spline {
  const curve =
    sweep === TURN ? circle({ radius: 1, rotation: start }) : circleArc({ radius: 1, start, sweep });
  const spec = curve.spec as AhSplineSpec;
  return { ...spec, points: spec.points.map(([x, y]) => apply(axes, [x, y, 0])) };
}

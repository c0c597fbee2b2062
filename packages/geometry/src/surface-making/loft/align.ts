import type { Curve } from "../../curve/curve.ts";
import { cross } from "../../measure/direction.ts";
import { add, dot, norm, scale, subtract } from "../../numeric/vector.ts";
import { reverse } from "../../operations/reverse.ts";
import type { Point } from "../../spec/types.ts";
import { samplesOf } from "../space.ts";
import { isClosed, knotsOfSpline, withSeamAt } from "./seam.ts";

/** A seam is placed to a degree. */
const SAMPLES = 360;
/** A seam moves to a knot, which saves control points, if the misfit grows by no more than this factor. */
const HARMLESS = 1.1;
const ROUNDING = 1e-9;

/** A curve's samples about their centre, scaled so that their squares sum to 1. */
interface Outline {
  centre: Point;
  points: Point[];
}

/** The same shapes, each turned and started so that it runs beside the one before. The first is kept. */
export function align([first, ...others]: readonly Curve[]): Curve[] {
  const aligned = [first];
  for (const curve of others) {
    const before = aligned[aligned.length - 1];
    aligned.push(isClosed(curve) ? alignClosed(before, curve) : alignOpen(before, curve));
  }
  return aligned;
}

function alignOpen(before: Curve, curve: Curve): Curve {
  const [guide, { points }] = [outlineOf(before).points, outlineOf(curve)];
  return misfit(guide, points.toReversed(), 0) < misfit(guide, points, 0) - ROUNDING ? reverse(curve) : curve;
}

function alignClosed(before: Curve, curve: Curve): Curve {
  const [guide, own] = [outlineOf(before), outlineOf(curve)];
  // Round a bend, likeness alone cannot tell the sense, but both loops must wind one way about the line of travel.
  const travel = subtract(own.centre, guide.centre);
  const winding = (windingAbout(guide, travel) * windingAbout(own, travel)) / dot(travel, travel);
  const backward =
    Math.abs(winding) > 0.01
      ? winding < 0
      : bestShift(guide.points, own.points.toReversed()).least <
        bestShift(guide.points, own.points).least - 1e-3;
  const turned = backward ? reverse(curve) : curve;
  const { shift, least } = bestShift(guide.points, outlineOf(turned).points);
  const [start, end] = turned.domain;
  const seam = start + ((end - start) * shift) / SAMPLES;
  const knot = knotsOfSpline(turned).reduce((a, b) => (Math.abs(b - seam) < Math.abs(a - seam) ? b : a));
  const atKnot = withSeamAt(turned, knot);
  const cornerToCorner = cornersOf(curve) > 0 && cornersOf(curve) === cornersOf(before);
  const harmless = misfit(guide.points, outlineOf(atKnot).points, 0) <= HARMLESS * least + ROUNDING;
  return cornerToCorner || harmless ? atKnot : withSeamAt(turned, seam);
}

function cornersOf({ spec }: Curve): number {
  return spec.kind === "ah-spline" && spec.degree === 1 ? spec.points.length : 0;
}

function outlineOf(curve: Curve): Outline {
  const samples: Point[] = samplesOf(curve, SAMPLES + 1).slice(0, isClosed(curve) ? -1 : undefined);
  const centre = scale(samples.reduce(add), 1 / samples.length);
  const offsets = samples.map((point) => subtract(point, centre));
  const size = Math.hypot(...offsets.map(norm)) || 1;
  return { centre, points: offsets.map((offset) => scale(offset, 1 / size)) };
}

/** The area seen along a vector, times its length. A circle seen square on has 1. */
function windingAbout({ points }: Outline, vector: Point): number {
  const area = points.map((point, i): Point => cross(point, points[(i + 1) % SAMPLES])).reduce(add);
  return (dot(area, vector) * SAMPLES) / (2 * Math.PI);
}

function bestShift(guide: Point[], points: Point[]): { shift: number; least: number } {
  let best = { shift: 0, least: misfit(guide, points, 0) };
  for (let shift = 1; shift < SAMPLES; shift++) {
    const least = misfit(guide, points, shift);
    if (least < best.least - ROUNDING) best = { shift, least };
  }
  return best;
}

function misfit(guide: Point[], points: Point[], shift: number): number {
  let sum = 0;
  for (let i = 0; i < guide.length; i++) {
    const other = points[(i + shift) % points.length];
    for (let axis = 0; axis < 3; axis++) sum += (guide[i][axis] - other[axis]) ** 2;
  }
  return sum;
}

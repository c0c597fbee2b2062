import assert from "node:assert/strict";
import { type Curve, createCurve, length, nearest, type Point } from "@tautline/geometry";
import { duration, figure, startTable, verdict } from "../report.ts";
import { verbCurve } from "./peers.ts";
import { changingPolygons } from "./polygons.ts";
import { race } from "./race.ts";

const polygons = changingPolygons(100);
const TARGETS = Array.from({ length: 50 }, (_, i): Point => [2 * i + Math.sin(i), 6 * Math.sin(3.1 * i)]);

function spline(run: number, alpha: number): Curve {
  return createCurve({ kind: "ah-spline", degree: 3, points: polygons(run), alpha });
}

function gapBetween(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** Two polylines, with Richardson's extrapolation to remove their error of second order. */
function lengthByChords(curve: Curve): number {
  const [coarse, fine] = [4000, 8000].map((perSpan) => {
    const samples = curve.sample(perSpan * curve.domain[1] + 1);
    let sum = 0;
    for (let at = 2; at < samples.length; at += 2)
      sum += gapBetween(samples.subarray(at), samples.subarray(at - 2));
    return sum;
  });
  return (4 * fine - coarse) / 3;
}

/** The best of many samples, refined by ternary search. */
function distanceBySearch(curve: Curve, target: Point): number {
  const [end, count] = [curve.domain[1], 100_000];
  const samples = curve.sample(count + 1);
  const gapOf = (i: number): number => Math.hypot(samples[2 * i] - target[0], samples[2 * i + 1] - target[1]);
  let best = 0;
  for (let i = 1; i <= count; i++) if (gapOf(i) < gapOf(best)) best = i;
  const gapAt = (u: number): number => gapBetween(curve.point(u), target);
  let [low, high] = [(end * Math.max(best - 1, 0)) / count, (end * Math.min(best + 1, count)) / count];
  for (let step = 0; step < 80; step++) {
    const third = (high - low) / 3;
    if (gapAt(low + third) < gapAt(high - third)) high -= third;
    else low += third;
  }
  return gapAt(low);
}

export function benchMeasuring(): void {
  const printRow = startTable(
    "build and measure, 100 points",
    "Tautline, alpha 2",
    "verb-nurbs, plain",
    "times as fast",
    "error: ours, theirs",
    "bar",
  );
  const report = (work: string, [ours, theirs]: number[], errors: number[]): void => {
    assert(errors[0] < 1e-9, `${work} is off by ${errors[0]}`);
    const met = ours < theirs && errors[0] <= errors[1];
    const errorText = errors.map((error) => error.toExponential(0)).join(", ");
    printRow(
      work,
      duration(ours),
      duration(theirs),
      figure(theirs / ours),
      errorText,
      verdict("faster, as accurate", met),
    );
  };
  const [taut, plain, theirs] = [spline(0, 2), spline(0, 0), verbCurve(polygons(0), 3)];

  const worst = (curve: Curve, distance: (target: Point) => number): number =>
    Math.max(...TARGETS.map((target) => Math.abs(distance(target) - distanceBySearch(curve, target))));
  report(
    "`nearest`",
    race([
      (run) => nearest(spline(run, 2), TARGETS[run % TARGETS.length]),
      (run) => verbCurve(polygons(run), 3).closestPoint([...TARGETS[run % TARGETS.length], 0]),
    ]),
    [
      worst(taut, (target) => nearest(taut, target).distance),
      worst(plain, (target) => gapBetween(theirs.closestPoint([...target, 0]), target)),
    ],
  );
  report(
    "`length` (relative error)",
    race([(run) => length(spline(run, 2)), (run) => verbCurve(polygons(run), 3).length()]),
    [
      Math.abs(length(taut) / lengthByChords(taut) - 1),
      Math.abs(theirs.length() / lengthByChords(plain) - 1),
    ],
  );
}

import { type CurveSpec, createCurve, type Point, path, reachableRegion } from "@tautline/geometry";
import { boxAround } from "../../model/box.ts";
import type { Grip } from "./solve.ts";

/** About how many paths a short curve is drawn with. */
const PATHS = 20;

export interface SweepJob {
  readonly id: number;
  readonly spec: CurveSpec;
  readonly grip: Grip;
  /** The knot intervals that are still to be done, in the order wanted. */
  readonly intervals: readonly { from: number; to: number; place: number }[];
  readonly intervalCount: number;
}

/** What one knot interval sweeps. */
export interface Swept {
  readonly id: number;
  readonly place: number;
  readonly outlines: Point[][];
  readonly paths: Point[][];
}

function* sweep({ id, spec, grip, intervals, intervalCount }: SweepJob): Generator<Swept> {
  const curve = createCurve(spec);
  const { minX, minY, maxX, maxY } = boxAround(spec.points);
  // A long spline is seen a few intervals at a time, so it needs a finer part of its size.
  const tolerance =
    Math.hypot(maxX - minX, maxY - minY) * Math.max(2e-5, 1e-3 / Math.max(1, intervalCount / 4));
  // A matrix's paths depend on all its entries, so they cannot be kept with the polygon.
  const count = "matrix" in spec ? 0 : Math.max(4, Math.round(PATHS / intervalCount));
  for (const { from, to, place } of intervals) {
    const { outlines } = reachableRegion(curve, { ...grip, within: (from + to) / 2, tolerance });
    const stops = Array.from(
      { length: outlines.length > 0 ? count : 0 },
      (_, i) => from + ((to - from) * i) / count,
    );
    const paths = stops.map((u) => path(curve, u, { ...grip, tolerance }).points);
    yield { id, place, outlines, paths };
  }
}

/** Works through one job at a time, and rests between intervals so that a newer job can take its place. */
export function sweeper(report: (swept: Swept) => void): (job: SweepJob) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (job) => {
    const steps = sweep(job);
    function step(): void {
      const next = steps.next();
      if (next.done) return;
      timer = setTimeout(step);
      report(next.value);
    }
    clearTimeout(timer);
    timer = setTimeout(step);
  };
}

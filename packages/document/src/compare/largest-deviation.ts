import {
  type Curve,
  type CurveSpec,
  createCurve,
  createSurface,
  deviation,
  nearest,
  nearestOnSurface,
  type Point,
  type Surface,
  type SurfaceSpec,
  surfaceDeviation,
} from "@tautline/geometry";
import { partsOf } from "../layout/surface-net.ts";
import { gapBetween } from "./likeness.ts";

type Net = { points: readonly Point[] };

export type CurvePair = readonly [before: CurveSpec, after: CurveSpec];

/** If it is `estimated`, the true one may be larger. */
export interface Deviation {
  distance: number;
  estimated: boolean;
}

/** Beyond these, the deviation is only probed, where control points moved most. */
const MOST_CURVES = 8;
const MOST_POINTS = 150;
const MOST_SURFACE_POINTS = 200;
const PROBES = 24;
const SURFACE_PROBES = 4;
const SAMPLES_ALONG = 60;

/** Control points, those first that are farthest from their counterparts, counted from either end. */
function mostMoved({ points }: Net, { points: others }: Net): { point: Point; gap: number }[] {
  const gapAt = (point: Point, index: number): number =>
    gapBetween(point, others[Math.max(0, Math.min(index, others.length - 1))] as Point);
  return points
    .map((point, index) => ({
      point,
      gap: Math.min(gapAt(point, index), gapAt(point, index + others.length - points.length)),
    }))
    .sort((first, second) => second.gap - first.gap)
    .slice(0, PROBES);
}

function probe(from: Curve, to: Curve): number {
  const gaps = mostMoved(from.spec, to.spec).map(
    ({ point }) => nearest(to, nearest(from, point).point).distance,
  );
  return Math.max(...gaps);
}

function inSpace(spec: CurveSpec): CurveSpec {
  return { ...spec, points: spec.points.map(([x, y, z = 0]) => [x, y, z]) };
}

/** The largest deviation of any pair. */
export function largestDeviation(pairs: readonly CurvePair[]): Deviation {
  const measured = pairs
    .map((pair) => ({ pair, gap: mostMoved(...pair)[0]?.gap ?? 0 }))
    .sort((first, second) => second.gap - first.gap)
    .slice(0, MOST_CURVES);
  let estimated = measured.length < pairs.length;
  let distance = 0;
  for (const { pair } of measured) {
    const mixed = pair[0].points[0]?.length !== pair[1].points[0]?.length;
    const [before, after] = pair.map((spec) => createCurve(mixed ? inSpace(spec) : spec)) as [Curve, Curve];
    const huge = pair.some(({ points }) => points.length > MOST_POINTS);
    estimated ||= huge;
    const gap = huge ? Math.max(probe(before, after), probe(after, before)) : deviation(before, after);
    distance = Math.max(distance, gap);
  }
  return { distance, estimated };
}

/** A change of alpha moves no control point, so samples say where to look as well. */
function probeSurface(from: Surface, to: Surface): number {
  const sampled = (surface: Surface): Net => {
    const grid = surface.grid(SAMPLES_ALONG, SAMPLES_ALONG);
    return {
      points: Array.from(
        { length: grid.length / 3 },
        (_, at) => [...grid.subarray(3 * at, 3 * at + 3)] as Point,
      ),
    };
  };
  const gaps = [mostMoved(partsOf(from.spec), partsOf(to.spec)), mostMoved(sampled(from), sampled(to))]
    .flatMap((places) => places.slice(0, SURFACE_PROBES))
    .map(
      ({ point: [x, y, z = 0] }) => nearestOnSurface(to, nearestOnSurface(from, [x, y, z]).point).distance,
    );
  return Math.max(...gaps);
}

export function largestSurfaceDeviation(earlier: SurfaceSpec, later: SurfaceSpec): Deviation {
  const [before, after] = [createSurface(earlier), createSurface(later)];
  const estimated = [earlier, later].some((spec) => partsOf(spec).points.length > MOST_SURFACE_POINTS);
  const distance = estimated
    ? Math.max(probeSurface(before, after), probeSurface(after, before))
    : surfaceDeviation(before, after);
  return { distance, estimated };
}

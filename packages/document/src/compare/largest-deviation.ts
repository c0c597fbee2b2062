import { type Curve, type CurveSpec, createCurve, deviation, nearest, type Point } from "@tautline/geometry";
import { gapBetween } from "./likeness.ts";

export type CurvePair = readonly [before: CurveSpec, after: CurveSpec];

/** Beyond these, the deviation is only probed, where control points moved most. */
const MOST_CURVES = 8;
const MOST_POINTS = 150;
const PROBES = 24;

/** Control points, those first that are farthest from their counterparts, counted from either end. */
function mostMoved({ points }: CurveSpec, { points: others }: CurveSpec): { point: Point; gap: number }[] {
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

/** The largest deviation of any pair. If it is `estimated`, the true one may be larger. */
export function largestDeviation(pairs: readonly CurvePair[]): { distance: number; estimated: boolean } {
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

import type { ShapeView } from "@tautline/document";
import {
  type Curve,
  intersections,
  leastRadius,
  length,
  type Point,
  selfIntersections,
} from "@tautline/geometry";
import { boxAround, boxesMeet, distance } from "../model/box.ts";
import { nestedArea, scannedArea } from "./area.ts";
import { toothAt } from "./comb.ts";
import type { Spotlight } from "./mathematics-state.ts";
import { remember } from "./remember.ts";
import { flatOf, stretchesOf } from "./stretches.ts";

/** Past these, a search for crossings could not be paused soon enough. */
const MOST_POINTS_CROSSED = 120;
const MOST_LOOPS_NESTED = 64;

export interface Bend extends Spotlight {
  readonly radius: number;
}

export interface Measures {
  readonly length: number;
  /** Undefined if nothing is closed or filled. */
  readonly area?: number;
  readonly areaIsEstimate: boolean;
  /** Undefined if all is straight. */
  readonly tightest?: Bend;
  /** Where a curve meets itself. Undefined if one is too long to search. */
  readonly crossings?: readonly Point[];
}

/** Work that can be paused wherever it yields. */
export type Work<Result> = Generator<void, Result>;

const measured = new WeakMap<ShapeView, Measures>();

const bendOf = remember((curve: Curve): Bend | undefined => {
  const { u, radius } = leastRadius(curve);
  if (radius === Infinity) return undefined;
  const point = curve.point(u);
  const tooth = radius > 0 && curve.dimension === 2 ? toothAt(curve, u) : undefined;
  if (!tooth) return { radius, points: [point] };
  const inward = -Math.sign(tooth.curvature) * radius;
  const center: Point = [point[0] + inward * tooth.normal[0], point[1] + inward * tooth.normal[1]];
  return { radius, points: [point], circle: { center, radius } };
});

const crossingsOf = remember((curve: Curve): Point[] | undefined =>
  curve.spec.points.length > MOST_POINTS_CROSSED
    ? undefined
    : selfIntersections(curve).map(({ point }) => point),
);

const boxOf = remember((curve: Curve) => boxAround(curve.spec.points));

function tighter(a: Bend | undefined, b: Bend | undefined): Bend | undefined {
  return a && (!b || a.radius <= b.radius) ? a : b;
}

function isLoop(curve: Curve): boolean {
  const { minX, minY, maxX, maxY } = boxOf(curve);
  const [start, end] = curve.domain;
  return distance(curve.point(start), curve.point(end)) <= 1e-9 * (maxX - minX + maxY - minY);
}

function* areApart(loops: readonly Curve[]): Work<boolean> {
  if (loops.length > MOST_LOOPS_NESTED) return false;
  for (const [index, loop] of loops.entries()) {
    if (!isLoop(loop) || crossingsOf(loop)?.length !== 0) return false;
    for (const other of loops.slice(0, index)) {
      if (!boxesMeet(boxOf(loop), boxOf(other))) continue;
      if (intersections(loop, other).length > 0) return false;
      yield;
    }
  }
  return true;
}

function* measureShape({ curves: views, style }: ShapeView): Work<Measures> {
  const curves = views.map(({ curve }) => curve);
  let total = 0;
  let tightest: Bend | undefined;
  for (const curve of curves) {
    for (const stretch of stretchesOf(curve)) {
      total += length(stretch.curve(), stretch.start, stretch.end);
      tightest = tighter(tightest, bendOf(stretch.curve()));
      yield;
    }
    crossingsOf(curve);
  }
  const crossings = joined(curves.map(crossingsOf));
  // The canvas fills an open curve as if its chord closed it.
  const loops = curves.map(flatOf).filter((curve) => (style.fill ?? "none") !== "none" || isLoop(curve));
  const exact = yield* areApart(loops);
  const area = loops.length === 0 ? undefined : (exact ? nestedArea : scannedArea)(loops, style.fillRule);
  return { length: total, area, areaIsEstimate: !exact, tightest, crossings };
}

function joined(lists: readonly (readonly Point[] | undefined)[]): Point[] | undefined {
  return lists.includes(undefined) ? undefined : lists.flatMap((list) => list ?? []);
}

/** Totals over the shapes. An area is what the shape's fill rule would paint, so a hole does not count. */
export function* measure(shapes: readonly ShapeView[]): Work<Measures> {
  const all: Measures[] = [];
  for (const shape of shapes) {
    const measures = measured.get(shape) ?? (yield* measureShape(shape));
    measured.set(shape, measures);
    all.push(measures);
  }
  const areas = all.flatMap(({ area }) => area ?? []);
  return {
    length: all.reduce((sum, one) => sum + one.length, 0),
    area: areas.length === 0 ? undefined : areas.reduce((sum, area) => sum + area),
    areaIsEstimate: all.some(({ areaIsEstimate }) => areaIsEstimate),
    tightest: all.map(({ tightest }) => tightest).reduce(tighter, undefined),
    crossings: joined(all.map(({ crossings }) => crossings)),
  };
}

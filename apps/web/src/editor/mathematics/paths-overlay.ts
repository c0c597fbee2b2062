import { type Curve, type Path, type Point, path } from "@tautline/geometry";
import { type Scene, stroke, trace } from "../canvas/scene.ts";
import type { ShownCurve } from "./in-view.ts";
import { spansOf } from "./knots.ts";
import { fill, strokeFaintly, traceDot } from "./marks.ts";
import { remember, unlessRefused } from "./remember.ts";

/** Paths cost far more than the other overlays, so fewer stretches get them. */
export const MOST_WITH_PATHS = 6;

interface PathOfPoint extends Path {
  readonly u: number;
  readonly point: Point;
}

export const pathsOf = remember((curve: Curve): PathOfPoint[] => {
  const spans = spansOf(curve);
  const steps = spans.length === 1 ? 16 : spans.length <= 6 ? 4 : 2;
  return spans
    .flatMap(({ start, end }) =>
      Array.from({ length: steps }, (_, at) => start + ((end - start) * at) / steps),
    )
    .flatMap((u) => unlessRefused(() => ({ ...path(curve, u), u, point: curve.point(u) })) ?? [])
    .filter(({ points, point }) => points.some(([x, y]) => x !== point[0] || y !== point[1]));
});

export function drawPaths(scene: Scene, shown: readonly ShownCurve[]): void {
  const { context, palette } = scene;
  const color = palette["guide-violet"];
  const paths = shown
    .flatMap(({ stretches }) => stretches)
    .slice(0, MOST_WITH_PATHS)
    .flatMap(({ curve, start, end }) => pathsOf(curve()).filter(({ u }) => start <= u && u < end));
  // A path and its line all but coincide, so the one is a wide band and the other a hair within it.
  context.beginPath();
  for (const { points } of paths) trace(scene, points);
  strokeFaintly(scene, color, 4, 0.3);
  context.beginPath();
  for (const { line } of paths) trace(scene, [line.start, line.end]);
  stroke(scene, color, 1);
  context.beginPath();
  for (const { limits } of paths) for (const limit of limits) traceDot(scene, limit, 2);
  fill(scene, color);
}

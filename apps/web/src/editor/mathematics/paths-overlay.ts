import { type Curve, type Path, path } from "@tautline/geometry";
import { type Scene, stroke, trace } from "../canvas/scene.ts";
import type { ShownCurve } from "./in-view.ts";
import { spansOf } from "./knots.ts";
import { fill, strokeFaintly, traceDot } from "./marks.ts";
import { remember, unlessRefused } from "./remember.ts";
import type { Stretch } from "./stretches.ts";

/** Paths cost far more than the other overlays, so fewer curves get them, and a few in each frame. */
export const MOST_WITH_PATHS = 6;
export const MOST_PATH_DEGREE = 10;
const CUBIC_PATHS_IN_FRAME = 16;

/** Shares of a span, coarsest first, so that the paths are even at any stage. */
const SHARES = [0, 8, 4, 12, 2, 6, 10, 14, 1, 3, 5, 7, 9, 11, 13, 15].map((step) => step / 16);

/** By parameter. Undefined where the point does not move. */
const foundOn = remember((_: Curve) => new Map<number, Path | undefined>());

/** The degree of an AH curve, whose basis is built anew for each alpha. The other kinds cost what a cubic does. */
export function pathDegree({ spec }: Curve): number {
  if (spec.kind === "ah-spline") return spec.degree;
  return spec.kind === "ah-bezier" ? spec.points.length - 1 : 3;
}

function movingPath(curve: Curve, u: number): Path | undefined {
  const found = unlessRefused(() => path(curve, u));
  const [x, y] = curve.point(u);
  return found?.points.some((point) => point[0] !== x || point[1] !== y) ? found : undefined;
}

/** The paths known so far, after one frame's share of the work. */
export function gatherPaths(stretches: readonly Stretch[]): { paths: Path[]; complete: boolean } {
  const paths: Path[] = [];
  let budget = CUBIC_PATHS_IN_FRAME;
  let complete = true;
  for (const stretch of stretches) {
    const curve = stretch.curve();
    if (pathDegree(curve) > MOST_PATH_DEGREE) continue;
    const known = foundOn(curve);
    const count = spansOf(curve).length;
    for (const share of SHARES.slice(0, count === 1 ? 16 : count <= 6 ? 4 : 2)) {
      for (const { start, end } of stretch.spans) {
        const u = start + share * (end - start);
        if (!known.has(u) && budget > 0) {
          known.set(u, movingPath(curve, u));
          budget -= (pathDegree(curve) / 3) ** 2;
        }
        complete &&= known.has(u);
        const found = known.get(u);
        if (found) paths.push(found);
      }
    }
  }
  return { paths, complete };
}

export function drawPaths(scene: Scene, shown: readonly ShownCurve[], drawAgain: () => void): void {
  const { context, palette } = scene;
  const color = palette["guide-violet"];
  const { paths, complete } = gatherPaths(
    shown.flatMap(({ stretches }) => stretches).slice(0, MOST_WITH_PATHS),
  );
  if (!complete) queueMicrotask(drawAgain);
  // A path and its line may all but coincide, so the one is a soft band and the other dashes within it.
  context.beginPath();
  for (const { points } of paths) trace(scene, points);
  strokeFaintly(scene, color, 3, 0.45);
  context.beginPath();
  for (const { line } of paths) trace(scene, [line.start, line.end]);
  context.setLineDash([2, 4]);
  stroke(scene, color, 0.75);
  context.setLineDash([]);
  context.beginPath();
  for (const { limits } of paths) for (const limit of limits) traceDot(scene, limit, 2);
  fill(scene, color);
}

import type { Point } from "@tautline/geometry";
import { type Scene, trace } from "../canvas/scene.ts";
import { distance } from "../model/box.ts";
import { combOf, type Tooth, toothLength, usualCurvature } from "./comb.ts";
import type { ShownCurve } from "./in-view.ts";
import { strokeFaintly } from "./marks.ts";

/** In pixels. */
const USUAL_LENGTH = 52;
const GAP = 7;

function mix(from: Point, to: Point, share: number): Point {
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

/** Evenly spaced teeth between the sampled ones, which are even in the parameter and so bunch up. */
function traceTeeth(scene: Scene, teeth: readonly Tooth[], tipOf: (tooth: Tooth) => Point): void {
  const steps = teeth.map(({ foot }, at) => distance(foot, teeth[at - 1]?.foot ?? foot));
  const length = steps.reduce((sum, step) => sum + step, 0);
  const count = Math.min(Math.round((length * scene.camera.zoom) / GAP), 4 * teeth.length);
  let [walked, drawn] = [0, 0];
  for (const [at, step] of steps.entries()) {
    const [from, to] = [teeth[at - 1], teeth[at]];
    walked += step;
    for (; from && to && drawn < count && (drawn * length) / count < walked; drawn++) {
      const share = 1 - (walked - (drawn * length) / count) / step;
      trace(scene, [mix(from.foot, to.foot, share), mix(tipOf(from), tipOf(to), share)]);
    }
  }
}

export function drawCombs(scene: Scene, shown: readonly ShownCurve[], scale: number): void {
  const { context, camera, palette } = scene;
  for (const { shapeId, stretches } of shown) {
    if (stretches.length === 0) continue;
    // A shape's curves share a scale, so that their combs meet where their curvatures do.
    const siblings = shown.filter((other) => other.shapeId === shapeId);
    const usual = Math.max(...siblings.map(({ curve }) => usualCurvature(curve)));
    const extent = Math.max(...stretches.map(({ box }) => box.maxX - box.minX + box.maxY - box.minY));
    const reach = scale * Math.min(USUAL_LENGTH / camera.zoom, extent / 8);
    const tipOf = ({ foot, normal, curvature }: Tooth): Point => {
      const length = reach * toothLength(curvature, usual);
      return [foot[0] + length * normal[0], foot[1] + length * normal[1]];
    };
    const rows = stretches.flatMap((stretch) =>
      stretch.spans.map(({ start }) => combOf(stretch.curve()).get(start) ?? []),
    );
    context.beginPath();
    for (const teeth of rows) traceTeeth(scene, teeth, tipOf);
    strokeFaintly(scene, palette["guide-pink"], 1, 0.35);
    context.beginPath();
    for (const teeth of rows) trace(scene, teeth.map(tipOf));
    strokeFaintly(scene, palette["guide-pink"], 1.25, 0.9);
  }
}

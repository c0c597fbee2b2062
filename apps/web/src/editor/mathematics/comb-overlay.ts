import type { Point } from "@tautline/geometry";
import { type Scene, trace } from "../canvas/scene.ts";
import { distance } from "../model/box.ts";
import { combOf, type Tooth, toothLength, usualCurvature } from "./comb.ts";
import type { ShownCurve } from "./in-view.ts";
import { strokeFaintly } from "./marks.ts";

/** In pixels. */
const USUAL_LENGTH = 52;
const LEAST_GAP = 5;

/** Every how many teeth one is drawn. A power of two, so that they stay even and do not swim in a zoom. */
function strideOf(teeth: readonly Tooth[], zoom: number): number {
  const length = teeth.reduce((sum, { foot }, at) => sum + distance(foot, teeth[at - 1]?.foot ?? foot), 0);
  return 2 ** Math.max(0, Math.ceil(Math.log2((LEAST_GAP * teeth.length) / (length * zoom))));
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
    for (const teeth of rows) {
      const stride = strideOf(teeth, camera.zoom);
      for (const [at, tooth] of teeth.entries()) {
        if (at % stride === 0) trace(scene, [tooth.foot, tipOf(tooth)]);
      }
    }
    strokeFaintly(scene, palette["guide-pink"], 1, 0.35);
    context.beginPath();
    for (const teeth of rows) trace(scene, teeth.map(tipOf));
    strokeFaintly(scene, palette["guide-pink"], 1.25, 0.9);
  }
}

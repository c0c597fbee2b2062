import { type Curve, type CurveSpec, createCurve, type Point } from "@tautline/geometry";
import { type Scene, stroke, trace } from "../canvas/scene.ts";
import type { Camera } from "../model/camera.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { outlineOf } from "../model/outline.ts";
import { defineSlice } from "../model/slice.ts";
import { isAdjusting } from "./adjusting.ts";
import { type Interval, intervalsOf, placeNear, placesAround, sampleInterval } from "./intervals.ts";

/** A longer spline has ghosts for this many intervals, at the middle of the view. */
const MOST_INTERVALS = 120;

/** What a curve would be at one value of a slider. */
export interface Ghost {
  readonly spec: CurveSpec;
  /** Which side of the slider's detent that value is on: -1, 0 or 1. */
  readonly side: number;
}

interface Family {
  readonly list: () => Ghost[];
  made?: { revision: number; selection: unknown; curves: { curve: Curve; side: number }[] };
}

const inHand = defineSlice<readonly Family[]>([]);
const sampled = new WeakMap<Curve, { camera: Camera; lines: Point[][] }>();

/** Shows a slider's ghosts, in place of any other's, until the returned function is called. */
export function showGhosts(editor: EditorModel, list: () => Ghost[]): () => void {
  const family = { list };
  inHand.write(editor, [...inHand.read(editor.state), family]);
  return () =>
    inHand.write(
      editor,
      inHand.read(editor.state).filter((other) => other !== family),
    );
}

function linesOf(curve: Curve, { camera, pixelRatio }: Scene): readonly (readonly Point[])[] {
  const { spec } = curve;
  const intervals = intervalsOf(spec);
  if (intervals.length <= MOST_INTERVALS) return [outlineOf(curve, 0.25 / (camera.zoom * pixelRatio))];
  const known = sampled.get(curve);
  if (known?.camera === camera) return known.lines;
  const places = placesAround(spec, placeNear(spec, [camera.x, camera.y]), MOST_INTERVALS);
  const lines = places.map((place) => sampleInterval(curve, intervals[place] as Interval, 16));
  sampled.set(curve, { camera, lines });
  return lines;
}

export function drawGhosts(scene: Scene, editor: EditorModel): void {
  const { revision, selection, preferences } = editor.state;
  const family = inHand.read(editor.state).at(-1);
  if (!family || !preferences.ghosts) return;
  // A drag changes the design on every frame, but not the range that it runs through.
  const stale = family.made?.revision !== revision || family.made.selection !== selection;
  if (!family.made || (stale && !isAdjusting(editor))) {
    const curves = family.list().map(({ spec, side }) => ({ curve: createCurve(spec), side }));
    family.made = { revision, selection, curves };
  }
  const { context, palette } = scene;
  context.globalAlpha = 0.5;
  for (const { curve, side } of family.made.curves) {
    context.beginPath();
    for (const line of linesOf(curve, scene)) trace(scene, line);
    stroke(scene, palette[side < 0 ? "guide-orange" : side > 0 ? "guide-blue" : "text-muted"], 1);
  }
}

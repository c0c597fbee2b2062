import type { Point } from "@tautline/geometry";
import { type Scene, stroke, trace } from "../../canvas/scene.ts";
import type { EditorModel, SelectedCurve } from "../../model/editor-model.ts";
import { defineSlice } from "../../model/slice.ts";
import { type Interval, intervalsOf, sampleInterval } from "../intervals.ts";

/** However many intervals are chosen, their highlight has about this many vertices. */
const HIGHLIGHT_VERTICES = 3000;

interface Choice {
  readonly shapeId: string;
  readonly curveId: string;
  /** How many intervals the curve had: with more or fewer, the places would mean others. */
  readonly count: number;
  readonly places: readonly number[];
}

const NONE: readonly number[] = [];
const choice = defineSlice<Choice | undefined>(undefined);
export const hoveredInterval = defineSlice<number | undefined>(undefined);

/** The rising places of the active curve's chosen intervals. With none, tension is for whole curves. */
export function chosenIntervals(editor: EditorModel): readonly number[] {
  const chosen = choice.read(editor.state);
  const active = chosen && editor.activeCurve;
  if (!active || active.shapeId !== chosen.shapeId || active.curveId !== chosen.curveId) return NONE;
  return intervalsOf(active.curve.spec).length === chosen.count ? chosen.places : NONE;
}

export function chooseIntervals(editor: EditorModel, places: Iterable<number>): void {
  const active = editor.activeCurve;
  if (!active) return;
  const { shapeId, curveId, curve } = active;
  const count = intervalsOf(curve.spec).length;
  choice.write(editor, { shapeId, curveId, count, places: [...new Set(places)].sort((a, b) => a - b) });
}

/** The intervals that run past the selected control points: on a cubic, one to each side of a point. */
export function intervalsAtPoints(editor: EditorModel): number[] {
  const active = editor.activeCurve;
  const spec = active?.curve.spec;
  if (!active || spec?.kind !== "ah-spline") return [];
  const ids = new Set(
    editor.state.selectedPoints.filter(({ curveId }) => curveId === active.id).map(({ pointId }) => pointId),
  );
  const { degree, closed, points } = spec;
  const intervals = intervalsOf(spec);
  return intervals.flatMap(({ index }, place) => {
    const first = closed ? index : index - degree;
    const from = !closed && place === 0 ? 0 : degree >> 1;
    const to = !closed && place === intervals.length - 1 ? degree : (degree + 1) >> 1;
    for (let i = from; i <= to; i++) {
      if (ids.has(active.pointIds[(first + i) % points.length] as string)) return [place];
    }
    return [];
  });
}

const highlights = new WeakMap<SelectedCurve, { places: readonly number[]; lines: Point[][] }>();

function linesAlong({ curve }: SelectedCurve, places: readonly number[]): Point[][] {
  const intervals = intervalsOf(curve.spec);
  const steps = Math.min(48, Math.ceil(HIGHLIGHT_VERTICES / places.length));
  return places.map((place) => sampleInterval(curve, intervals[place] as Interval, steps));
}

function highlight(scene: Scene, lines: readonly Point[][], opacity: number): void {
  scene.context.beginPath();
  for (const line of lines) trace(scene, line);
  scene.context.globalAlpha = opacity;
  stroke(scene, scene.palette.accent, 11);
}

export function drawChosenIntervals(scene: Scene, editor: EditorModel): void {
  const active = editor.activeCurve;
  if (!active) return;
  const hovered = hoveredInterval.read(editor.state);
  if (hovered !== undefined && hovered < intervalsOf(active.curve.spec).length) {
    highlight(scene, linesAlong(active, [hovered]), 0.14);
  }
  const places = chosenIntervals(editor);
  if (places.length === 0) return;
  const known = highlights.get(active);
  const lines = known?.places === places ? known.lines : linesAlong(active, places);
  highlights.set(active, { places, lines });
  highlight(scene, lines, 0.28);
}

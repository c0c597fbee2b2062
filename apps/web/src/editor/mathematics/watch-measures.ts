import { GeometryError } from "@tautline/geometry";
import type { EditorModel } from "../model/editor-model.ts";
import { type Measures, measure, type Work } from "./measures.ts";

/** In milliseconds. */
const SLICE = 6;
const LIVE_WAIT = 60;
const SETTLE_WAIT = 200;

/** A selection with more control points than this is measured only once it has stopped changing. */
const MOST_POINTS_LIVE = 40;

export interface Reading {
  readonly measures?: Measures;
  /** Why there are none. */
  readonly refusal?: string;
  /** The shapes have changed since. */
  readonly stale?: boolean;
}

/** Measures these shapes now and after each change to them, in slices between frames. Returns how to stop. */
export function watchMeasures(
  editor: EditorModel,
  ids: readonly string[],
  show: (reading: Reading) => void,
): () => void {
  const watched = new Set(ids);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let reading: Reading = {};
  let live = false;
  let waiting = false;

  function report(next: Reading): void {
    reading = next;
    show(next);
  }

  function advance(work: Work<Measures>): void {
    const until = performance.now() + SLICE;
    try {
      let step = work.next();
      while (!step.done && performance.now() < until) step = work.next();
      if (step.done) report({ measures: step.value });
      else timer = setTimeout(advance, 0, work);
    } catch (error) {
      if (!(error instanceof GeometryError)) throw error;
      report({ refusal: error.message });
    }
  }

  function begin(): void {
    waiting = false;
    const shapes = ids.flatMap((id) => editor.design.shape(id) ?? []);
    const points = shapes
      .flatMap(({ curves }) => curves)
      .reduce((sum, { pointIds }) => sum + pointIds.length, 0);
    live = points <= MOST_POINTS_LIVE;
    advance(measure(shapes));
  }

  const unsubscribe = editor.design.subscribe((changes) => {
    if ((live && waiting) || !changes.some(({ id }) => watched.has(id))) return;
    if (!live && !reading.stale) report({ ...reading, stale: true });
    clearTimeout(timer);
    waiting = true;
    timer = setTimeout(begin, live ? LIVE_WAIT : SETTLE_WAIT);
  });
  timer = setTimeout(begin, 0);
  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}

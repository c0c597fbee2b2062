import type { Box } from "../model/box.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { Cursors } from "../presence/cursors.ts";
import { drawTeammates } from "../presence/teammate-overlay.ts";
import type { Teammates } from "../presence/teammates.ts";
import { subjectOf } from "../selection/subject.ts";
import { DesignLayer } from "./design-layer.ts";
import { drawGrid } from "./grid.ts";
import { OVERLAYS } from "./overlays.ts";
import { drawRulers } from "./rulers.ts";
import { clear, readPalette, sceneOn, type View } from "./scene.ts";
import { watchSurroundings } from "./surroundings.ts";

/** From bottom to top. */
export interface Surfaces {
  readonly grid: HTMLCanvasElement;
  readonly design: HTMLCanvasElement;
  readonly overlays: HTMLCanvasElement;
  readonly cursors: HTMLElement;
}

/** Measuring more shapes than this on each frame of a gesture would slow it. */
const MOST_MEASURED = 200;

function markedExtent(editor: EditorModel): Box | undefined {
  const { draft, selection } = editor.state;
  return draft.length > 0 && selection.length > MOST_MEASURED ? undefined : subjectOf(editor)?.box();
}

/** Draws at most once a frame, and each layer only after something on it has changed, until `signal` aborts. */
export function startRenderer(
  editor: EditorModel,
  teammates: Teammates,
  surfaces: Surfaces,
  signal: AbortSignal,
): void {
  const top = surfaces.overlays;
  const designLayer = new DesignLayer(editor.design, surfaces.design);
  const cursors = new Cursors(surfaces.cursors);
  let palette = readPalette(top);
  let frame: number | undefined;
  let last: (View & { grid: boolean }) | undefined;
  let overlaysStale = true;

  function drawOverlays(view: View): void {
    const scene = sceneOn(top, view);
    clear(scene);
    drawTeammates(scene, editor.design, teammates.store.getState().values());
    for (const drawOverlay of OVERLAYS) {
      scene.context.save();
      drawOverlay(scene, editor);
      scene.context.restore();
    }
    if (editor.state.preferences.rulers) drawRulers(scene, editor.design.units, markedExtent(editor));
    top.style.cursor = editor.state.toolState.cursor;
    cursors.draw(teammates.store.getState(), view.camera);
  }

  function draw(): void {
    frame = undefined;
    const { camera, preferences } = editor.state;
    const view = { camera, palette, pixelRatio: devicePixelRatio, grid: preferences.grid };
    if ((["camera", "palette", "pixelRatio", "grid"] as const).some((key) => view[key] !== last?.[key])) {
      last = view;
      const scene = sceneOn(surfaces.grid, view);
      clear(scene);
      if (view.grid) drawGrid(scene);
      // Says what was drawn, for scripts that drive the page, as does `data-sharp`.
      top.dataset.camera = JSON.stringify(camera);
    }
    const sharp = designLayer.draw(view);
    top.toggleAttribute("data-sharp", sharp);
    if (!sharp) frame ??= requestAnimationFrame(draw);
    if (overlaysStale) {
      overlaysStale = false;
      drawOverlays(view);
    }
  }

  function invalidate(): void {
    overlaysStale = true;
    frame ??= requestAnimationFrame(draw);
  }

  function resized(): void {
    const { camera } = editor.state;
    const { clientWidth: width, clientHeight: height } = top;
    if (width !== camera.width || height !== camera.height)
      editor.set({ camera: { ...camera, width, height } });
    invalidate();
  }

  function restyled(): void {
    const now = readPalette(top);
    if (JSON.stringify(now) !== JSON.stringify(palette)) palette = now;
    invalidate();
  }

  function restored(): void {
    last = undefined;
    designLayer.forget();
    invalidate();
  }

  const unsubscribes = [
    editor.store.subscribe(invalidate),
    teammates.store.subscribe(invalidate),
    editor.design.subscribe((changes) => designLayer.note(changes)),
  ];
  watchSurroundings(top, { resized, restyled }, signal);
  for (const canvas of [surfaces.grid, surfaces.design, top]) {
    canvas.addEventListener("contextrestored", restored, { signal });
  }
  signal.addEventListener("abort", () => {
    for (const unsubscribe of unsubscribes) unsubscribe();
    if (frame !== undefined) cancelAnimationFrame(frame);
  });
  resized();
}

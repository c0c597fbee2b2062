import type { EditorModel } from "../model/editor-model.ts";
import { Cursors } from "../presence/cursors.ts";
import { drawTeammates } from "../presence/teammate-overlay.ts";
import type { Teammates } from "../presence/teammates.ts";
import { drawGrid } from "./grid.ts";
import { OVERLAYS } from "./overlays.ts";
import { readPalette, type Scene } from "./scene.ts";
import { drawShapes } from "./shapes.ts";

interface Surfaces {
  readonly canvas: HTMLCanvasElement;
  readonly cursorLayer: HTMLElement;
}

/** Draws at most once a frame, and only after something has changed, until `signal` aborts. */
export function startRenderer(
  editor: EditorModel,
  teammates: Teammates,
  { canvas, cursorLayer }: Surfaces,
  signal: AbortSignal,
): void {
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const cursors = new Cursors(cursorLayer);
  let palette = readPalette(canvas);
  let frame: number | undefined;

  function draw(): void {
    frame = undefined;
    const { camera, toolState } = editor.state;
    const scene: Scene = { context, camera, palette, pixelRatio: devicePixelRatio };
    const [width, height] = [camera.width, camera.height].map((size) => Math.round(size * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    canvas.style.cursor = toolState.cursor;
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.lineCap = context.lineJoin = "round";
    context.clearRect(0, 0, camera.width, camera.height);
    if (editor.state.preferences.grid) drawGrid(scene);
    drawShapes(scene, editor.design.shapes);
    drawTeammates(scene, editor.design, teammates.store.getState().values());
    for (const drawOverlay of OVERLAYS) {
      context.save();
      drawOverlay(scene, editor);
      context.restore();
    }
    // Says what was drawn, for scripts that drive the page.
    canvas.dataset.camera = JSON.stringify(camera);
    cursors.draw(teammates.store.getState(), camera);
  }

  function invalidate(): void {
    frame ??= requestAnimationFrame(draw);
  }

  function measure(): void {
    editor.set({
      camera: { ...editor.state.camera, width: canvas.clientWidth, height: canvas.clientHeight },
    });
  }

  function changeTheme(): void {
    palette = readPalette(canvas);
    invalidate();
  }

  const unsubscribes = [editor.store.subscribe(invalidate), teammates.store.subscribe(invalidate)];
  window.addEventListener("resize", measure, { signal });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", changeTheme, { signal });
  signal.addEventListener("abort", () => {
    for (const unsubscribe of unsubscribes) unsubscribe();
    if (frame !== undefined) cancelAnimationFrame(frame);
  });
  measure();
}

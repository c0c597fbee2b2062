import { Color, Scene, Vector3, WebGLRenderer } from "three";
import { readPalette } from "../../editor/canvas/scene.ts";
import { watchSurroundings } from "../../editor/canvas/surroundings.ts";
import type { EditorModel } from "../../editor/model/editor-model.ts";
import { Cursors } from "../../editor/presence/cursors.ts";
import type { Teammates } from "../../editor/presence/teammates.ts";
import { attachEditing } from "../editing/attach.ts";
import type { Trouble } from "../space-view.tsx";
import { fitInSpace, spaceOrbit } from "../view-state.ts";
import { DesignObjects } from "./design-objects.ts";
import { Ground } from "./ground.ts";
import { keepInSight } from "./keep-in-sight.ts";
import { Lens } from "./lens.ts";
import type { Pointing, Stage } from "./stage.ts";
import { steer } from "./steering.ts";
import { TeammatePoints } from "./teammate-points.ts";

interface ViewParts {
  readonly editor: EditorModel;
  readonly teammates: Teammates;
  /** It fills the window. */
  readonly canvas: HTMLCanvasElement;
  readonly cursors: HTMLElement;
  readonly giveUp: (trouble: Trouble) => void;
  readonly signal: AbortSignal;
}

/** How near a curve a pointer must be, in CSS pixels. */
const PICK_REACH = 7;

/** Draws the design in 3D, at most once a frame and only after a change, until `signal` aborts. */
export function openView({ editor, teammates, canvas, cursors: layer, giveUp, signal }: ViewParts): void {
  const context = canvas.getContext("webgl2", { antialias: true, alpha: false });
  if (!context) {
    giveUp("webgl");
    return;
  }
  const renderer = new WebGLRenderer({ canvas, context });
  const [scene, lens, ground] = [new Scene(), new Lens(), new Ground()];
  const [objects, marks, cursors] = [new DesignObjects(editor), new TeammatePoints(), new Cursors(layer)];
  scene.add(ground.object, objects.group, marks.object);
  const listeners: (() => void)[] = [];
  let palette = readPalette(canvas);
  let frame: number | undefined;
  let held = false;
  let project = lens.toScreen.bind(lens);

  function invalidate(): void {
    if (!signal.aborted) frame ??= requestAnimationFrame(draw);
  }

  function aim(): void {
    lens.aim(spaceOrbit.read(editor.state), editor.state.camera, objects.extent);
  }

  function draw(): void {
    frame = undefined;
    const { camera, preferences } = editor.state;
    if (camera.width === 0 || camera.height === 0) return;
    const others = teammates.store.getState();
    objects.update(palette, others);
    aim();
    ground.update(spaceOrbit.read(editor.state), camera, palette, preferences.grid);
    marks.update(others.values(), editor.design);
    for (const listener of listeners) listener();
    const ratio = devicePixelRatio;
    if (
      canvas.width !== Math.floor(camera.width * ratio) ||
      canvas.height !== Math.floor(camera.height * ratio)
    ) {
      renderer.setDrawingBufferSize(camera.width, camera.height, ratio);
    }
    renderer.setClearColor(new Color(palette.canvas));
    renderer.render(scene, lens.camera);
    // Says what was drawn, for scripts that drive the page.
    const view = JSON.stringify(lens.matrix.elements);
    if (view !== canvas.dataset.view) {
      canvas.dataset.view = view;
      project = lens.toScreen.bind(lens);
    }
    cursors.draw(others, project);
  }

  function resized(): void {
    const { camera } = editor.state;
    const { clientWidth: width, clientHeight: height } = canvas;
    if (width !== camera.width || height !== camera.height)
      editor.set({ camera: { ...camera, width, height } });
    invalidate();
  }

  function restyled(): void {
    const now = readPalette(canvas);
    if (JSON.stringify(now) !== JSON.stringify(palette)) palette = now;
    invalidate();
  }

  const stage: Stage = {
    scene,
    element: canvas,
    get camera() {
      return lens.camera;
    },
    get palette() {
      return palette;
    },
    invalidate,
    beforeFrame: (listener) => void listeners.push(listener),
    holdOrbit(holds) {
      held = holds;
    },
    pick: ({ clientX, clientY }) =>
      objects.pick(lens.ray([clientX, clientY]), (point) => PICK_REACH * lens.pixelSize(point)),
    toScreen: (point) => lens.toScreen(point),
    ray({ clientX, clientY }) {
      const { origin, direction } = lens.ray([clientX, clientY]);
      return { origin: origin.toArray(), direction: direction.toArray() };
    },
    pixelSize: (point) => lens.pixelSize(new Vector3(...point)),
  };

  function showCursor(event: Pointing): void {
    if (teammates.store.getState().size === 0) return;
    teammates.setCursor(stage.pick(event)?.point ?? lens.toDesign([event.clientX, event.clientY]).toArray());
  }

  const unsubscribes = [editor.store.subscribe(invalidate), teammates.store.subscribe(invalidate)];
  watchSurroundings(canvas, { resized, restyled }, signal);
  canvas.addEventListener("webglcontextlost", () => giveUp("lost"), { signal });
  canvas.addEventListener("pointermove", showCursor, { signal, capture: true });
  canvas.addEventListener("pointerleave", () => teammates.setCursor(undefined), { signal });
  resized();
  if (teammates.following.leader.getState() === undefined) fitInSpace(editor);
  aim();
  steer(editor, stage, () => held, signal);
  keepInSight(editor, stage, signal);
  attachEditing(stage, editor, signal);

  signal.addEventListener("abort", () => {
    for (const unsubscribe of unsubscribes) unsubscribe();
    if (frame !== undefined) cancelAnimationFrame(frame);
    teammates.setCursor(undefined);
    for (const part of [objects, ground, marks, cursors, renderer]) part.dispose();
    // A page may hold only a few contexts, and the collector is in no hurry.
    if (!context.isContextLost()) renderer.forceContextLoss();
  });
}

import { distance, type Vec } from "../editor/model/box.ts";
import { panBy, zoomBy } from "../editor/model/camera.ts";
import { afterWheel } from "../editor/tools/hand/wheel.ts";
import type { Viewport } from "./viewport.ts";

export interface Steering {
  /** Leaves the plain wheel and a single finger to the page around the view. */
  readonly yieldsScrolling: boolean;
  /** A scroll went to the page, and may have been meant for the view. */
  yielded(by: "wheel" | "finger"): void;
  tapped(screen: Vec, touch: boolean): void;
}

export const ZOOM_STEP = 1.5;
const PAN_STEP = 60;
/** A pointer that has moved less than this is still tapping. */
const SLOP = 6;

const pan = (viewport: Viewport, by: Vec): void => viewport.move(panBy(viewport.camera, by));

const KEYS: Record<string, (viewport: Viewport) => void> = {
  ArrowLeft: (viewport) => pan(viewport, [PAN_STEP, 0]),
  ArrowRight: (viewport) => pan(viewport, [-PAN_STEP, 0]),
  ArrowUp: (viewport) => pan(viewport, [0, PAN_STEP]),
  ArrowDown: (viewport) => pan(viewport, [0, -PAN_STEP]),
  "+": (viewport) => viewport.zoom(ZOOM_STEP),
  "=": (viewport) => viewport.zoom(ZOOM_STEP),
  "-": (viewport) => viewport.zoom(1 / ZOOM_STEP),
  "0": (viewport) => viewport.fit(),
  // Shift+1, as in the editor.
  "!": (viewport) => viewport.fit(),
};

/** Lets the wheel, a drag, a pinch and the keyboard move the camera, until `signal` aborts. */
export function steer(
  viewport: Viewport,
  element: HTMLElement,
  steering: Steering,
  signal: AbortSignal,
): void {
  const pointers = new Map<number, Vec>();
  let tapping = false;

  function on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    element.addEventListener(type, listener, { signal, passive: false });
  }

  function placeOf({ clientX, clientY }: MouseEvent): Vec {
    const { left, top } = element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  on("wheel", (event) => {
    if (steering.yieldsScrolling && !event.ctrlKey && !event.metaKey) return steering.yielded("wheel");
    event.preventDefault();
    viewport.move(afterWheel(viewport.camera, event, placeOf(event)));
  });

  on("pointerdown", (event) => {
    if (event.button > 1) return;
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, placeOf(event));
    tapping = pointers.size === 1 && event.button === 0;
  });

  on("pointermove", (event) => {
    const [from, to] = [pointers.get(event.pointerId), placeOf(event)];
    if (!from || (tapping && distance(from, to) < SLOP)) return;
    tapping = false;
    pointers.set(event.pointerId, to);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    const moved: Vec = [to[0] - from[0], to[1] - from[1]];
    if (other) {
      const factor = Math.max(SLOP, distance(to, other)) / Math.max(SLOP, distance(from, other));
      const panned = panBy(viewport.camera, [moved[0] / 2, moved[1] / 2]);
      viewport.move(zoomBy(panned, factor, [(to[0] + other[0]) / 2, (to[1] + other[1]) / 2]));
    } else if (!steering.yieldsScrolling || event.pointerType !== "touch") pan(viewport, moved);
  });

  on("pointerup", (event) => {
    if (pointers.delete(event.pointerId) && tapping)
      steering.tapped(placeOf(event), event.pointerType === "touch");
  });

  on("pointercancel", ({ pointerId }) => {
    if (pointers.delete(pointerId) && steering.yieldsScrolling) steering.yielded("finger");
  });

  // Where one finger may scroll the page, the browser would take two for that as well.
  on("touchmove", (event) => {
    if (event.targetTouches.length > 1 && event.cancelable) event.preventDefault();
  });

  on("keydown", (event) => {
    const action = KEYS[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    // An editor underneath would nudge its selection.
    event.stopPropagation();
    action(viewport);
  });
}

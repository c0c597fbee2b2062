import type { Vec } from "../editor/model/box.ts";
import { type Insets, toScreen } from "../editor/model/camera.ts";
import type { EditorModel } from "../editor/model/editor-model.ts";
import { afterWheel } from "../editor/tools/hand/wheel.ts";
import { movingPin, NEW_THREAD, newPin, openThread, threadList } from "./comment-state.ts";
import { placeOf } from "./pins.ts";

/** As in the style sheet. A pin's point is its bottom left corner. */
const PIN_SIZE = 32;
const GAP = 8;

/** The corner of a card: right of its pin, or left, or else below or above, and always inside the view. */
export function cardCorner([left, top]: Vec, [width, height]: Vec, view: Vec, insets: Insets): Vec {
  const within = (value: number, least: number, most: number): number =>
    Math.max(least, Math.min(value, most));
  const [after, before] = [left + PIN_SIZE + GAP, left - GAP - width];
  const beside = after + width <= view[0] - insets.right ? after : before >= GAP ? before : undefined;
  const fitsBelow = top + GAP + height <= view[1] - GAP;
  const y = beside !== undefined ? top - PIN_SIZE : fitsBelow ? top + GAP : top - PIN_SIZE - GAP - height;
  return [
    within(beside ?? left - width / 2, GAP, view[0] - GAP - width),
    within(y, GAP, view[1] - GAP - height),
  ];
}

function moveTo(element: HTMLElement, [left, top]: Vec): void {
  element.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
}

function layOut(editor: EditorModel, layer: HTMLElement): void {
  const { state, design } = editor;
  const { camera, insets } = state;
  const pins = new Map(threadList.read(state)?.map(({ id, pin }) => [id, pin]));
  const [unsent, moving] = [newPin.read(state), movingPin.read(state)];
  if (unsent) pins.set(NEW_THREAD, unsent);
  if (moving) pins.set(moving.id, moving.pin);
  const screenOf = (id = ""): Vec | undefined => {
    const pin = pins.get(id);
    return pin && toScreen(camera, placeOf(design, pin));
  };

  const card = layer.querySelector<HTMLElement>("[data-card]");
  const anchor = screenOf(openThread.read(state));
  if (card && anchor) {
    // A phone's keyboard covers the bottom of the page without making it shorter.
    const height = Math.min(
      camera.height,
      visualViewport ? visualViewport.offsetTop + visualViewport.height : Infinity,
    );
    card.style.setProperty("--room", `${height - 2 * GAP}px`);
    moveTo(card, cardCorner(anchor, [card.offsetWidth, card.offsetHeight], [camera.width, height], insets));
  }

  for (const element of layer.querySelectorAll<HTMLElement>("[data-pin]")) {
    const [left, top] = screenOf(element.dataset.pin) ?? [Number.NaN, Number.NaN];
    const inSight = left > -PIN_SIZE && left < camera.width && top > 0 && top < camera.height + PIN_SIZE;
    element.toggleAttribute("data-in-sight", inSight);
    if (!inSight) continue;
    moveTo(element, [left, top - PIN_SIZE]);
    element.toggleAttribute("data-on-right", left > camera.width / 2);
  }
}

/** Keeps the layer's pins and card where they belong, with no help from React, until `signal` aborts. */
export function followCamera(editor: EditorModel, layer: HTMLElement, signal: AbortSignal): void {
  let frame: number | undefined;
  const now = (): void => layOut(editor, layer);
  function soon(): void {
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      now();
    });
  }

  const cardSize = new ResizeObserver(soon);
  function adopt(): void {
    cardSize.disconnect();
    const card = layer.querySelector("[data-card]");
    if (card) cardSize.observe(card);
    now();
  }
  const children = new MutationObserver(adopt);
  for (const parent of [layer, layer.firstElementChild ?? layer])
    children.observe(parent, { childList: true });
  adopt();

  const unsubscribe = editor.store.subscribe((after, before) => {
    if ((["camera", "insets", "revision", "slices"] as const).some((key) => after[key] !== before[key]))
      soon();
  });
  visualViewport?.addEventListener("resize", soon, { signal });
  // A pin that slides under the pointer must not stop a pan, nor let a pinch zoom the page.
  layer.firstElementChild?.addEventListener(
    "wheel",
    (event) => {
      if (!(event instanceof WheelEvent)) return;
      event.preventDefault();
      editor.set({ camera: afterWheel(editor.state.camera, event, [event.clientX, event.clientY]) });
    },
    { signal, passive: false },
  );
  signal.addEventListener("abort", () => {
    unsubscribe();
    children.disconnect();
    cardSize.disconnect();
    if (frame !== undefined) cancelAnimationFrame(frame);
  });
}

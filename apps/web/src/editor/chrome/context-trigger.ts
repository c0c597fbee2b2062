import type { Vec } from "../model/box.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { contextMenuPlace } from "./popups.ts";

const LONG_PRESS_MS = 550;
/** A resting finger wanders by a few pixels. */
const LONG_PRESS_SLOP = 8;

function isCanvas(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches("main > canvas");
}

function hasMenu(target: EventTarget | null): boolean {
  return isCanvas(target) || (target instanceof Element && target.matches("[data-context-menu] :not(input)"));
}

/** Opens the context menu on a right click or a long press. The canvas or the row selects what is under it. */
export function bindContextMenu(editor: EditorModel, signal: AbortSignal): void {
  let press: { at: Vec; timer: number } | undefined;

  /** With any tool but Select, a finger that rests on the canvas is part of the gesture. */
  function isDrawing(target: EventTarget | null): boolean {
    return isCanvas(target) && editor.state.tool !== "select";
  }

  function release(): void {
    clearTimeout(press?.timer);
    press = undefined;
  }

  function hold(event: PointerEvent): void {
    release();
    if (event.pointerType !== "touch" || !event.isPrimary || !hasMenu(event.target)) return;
    if (isDrawing(event.target)) return;
    const timer = window.setTimeout(() => {
      // A row answers this as it does a right click, by selecting its shape.
      const { target, clientX, clientY } = event;
      target?.dispatchEvent(new MouseEvent("contextmenu", { bubbles: true, button: 2, clientX, clientY }));
    }, LONG_PRESS_MS);
    press = { at: [event.clientX, event.clientY], timer };
  }

  function move({ clientX, clientY }: PointerEvent): void {
    if (press && Math.hypot(clientX - press.at[0], clientY - press.at[1]) > LONG_PRESS_SLOP) release();
  }

  /** The finger that opened the menu must not click as it lifts, which would close it again. */
  function forestallClick(event: TouchEvent): void {
    if (event.cancelable && hasMenu(event.target) && contextMenuPlace.read(editor.state))
      event.preventDefault();
  }

  const options = { signal, capture: true };
  window.addEventListener("pointerdown", hold, options);
  window.addEventListener("pointermove", move, options);
  window.addEventListener("pointerup", release, options);
  window.addEventListener("pointercancel", release, options);
  window.addEventListener(
    "contextmenu",
    (event) => {
      if (!hasMenu(event.target)) return;
      event.preventDefault();
      // Android makes this event of a long press by itself.
      if (event.pointerType === "touch" && isDrawing(event.target)) return;
      if (!editor.state.toolState.cancel) contextMenuPlace.write(editor, [event.clientX, event.clientY]);
    },
    { signal },
  );
  window.addEventListener("touchend", forestallClick, options);
  signal.addEventListener("abort", release);
}

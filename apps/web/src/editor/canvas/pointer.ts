import { belongsToControl } from "../commands/keyboard.ts";
import type { Vec } from "../model/box.ts";
import { panBy, toDesign, zoomBy } from "../model/camera.ts";
import type { EditorModel } from "../model/editor-model.ts";
import type { Teammates } from "../presence/teammates.ts";
import { panning } from "../tools/hand/panning.ts";
import type { PointerInput } from "../tools/tool-state.ts";

const PIXELS_PER_WHEEL_LINE = 16;

/** Turns the canvas's pointer and wheel events into input for the tool, and moves of the camera. */
export function bindPointer(
  editor: EditorModel,
  teammates: Teammates,
  canvas: HTMLElement,
  signal: AbortSignal,
): void {
  let spaceHeld = false;

  function read({ clientX, clientY, shiftKey, altKey, ctrlKey, metaKey }: MouseEvent): PointerInput {
    const { left, top } = canvas.getBoundingClientRect();
    const screen: Vec = [clientX - left, clientY - top];
    return {
      screen,
      point: toDesign(editor.state.camera, screen),
      shift: shiftKey,
      alt: altKey,
      mod: ctrlKey || metaKey,
    };
  }

  function on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    canvas.addEventListener(type, handle, { signal, passive: false });
  }

  on("pointerdown", (event) => {
    if (!event.isPrimary || event.button > 1) return;
    // A field that is being typed in commits now, while what it belongs to is still selected.
    canvas.focus();
    canvas.setPointerCapture(event.pointerId);
    if (spaceHeld || event.button === 1) editor.enter(panning(editor, read(event)));
    else editor.state.toolState.down?.(read(event));
  });
  on("pointermove", (event) => {
    if (!event.isPrimary) return;
    editor.state.toolState.move?.(read(event));
    teammates.setCursor(read(event).point);
  });
  on("pointerup", (event) => event.isPrimary && editor.state.toolState.up?.(read(event)));
  on("dblclick", (event) => editor.state.toolState.doubleClick?.(read(event)));
  on("pointercancel", () => editor.state.toolState.cancel?.());
  on("pointerleave", () => {
    teammates.setCursor(undefined);
    editor.set({ hoveredShape: undefined, hoveredPoint: undefined });
  });
  on("wheel", (event) => {
    event.preventDefault();
    const { camera } = editor.state;
    const scale = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE;
    const [right, down] = [-event.deltaX * scale, -event.deltaY * scale];
    // A trackpad pinch arrives as small steps with Ctrl; the cap tames a mouse wheel's large ones.
    const factor = Math.exp(Math.max(-25, Math.min(25, down)) / 100);
    const zooms = event.ctrlKey || event.metaKey;
    editor.set({ camera: zooms ? zoomBy(camera, factor, read(event).screen) : panBy(camera, [right, down]) });
  });

  function trackSpace(event: KeyboardEvent | FocusEvent): void {
    if (event instanceof KeyboardEvent && event.key !== " ") return;
    spaceHeld = event.type === "keydown" && !belongsToControl(event as KeyboardEvent);
  }
  for (const type of ["keydown", "keyup", "blur"] as const)
    window.addEventListener(type, trackSpace, { signal });
}

import type { Vec } from "../model/box.ts";
import { panBy, zoomBy } from "../model/camera.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { sameView } from "../presence/following.ts";
import type { Teammates } from "../presence/teammates.ts";
import styles from "../tools/hand/hand.module.css";
import { watchSpace } from "../tools/hand/space-bar.ts";
import { afterWheel } from "../tools/hand/wheel.ts";
import { PointerFeed, type Sample } from "./pointer-feed.ts";
import { Fingers } from "./touch.ts";

const MODIFIERS = new Set(["Shift", "Alt", "Control", "Meta"]);
const MIDDLE_BUTTON = 4;
/** After a stall, the picture does not leap. */
const LONGEST_FRAME_MS = 50;

/** Safari reports a trackpad pinch by events of its own. */
type CanvasEvents = HTMLElementEventMap &
  Record<"gesturestart" | "gesturechange", MouseEvent & { readonly scale: number }>;

function keysOf(event: MouseEvent | KeyboardEvent): Pick<Sample, "shift" | "alt" | "mod"> {
  return { shift: event.shiftKey, alt: event.altKey, mod: event.ctrlKey || event.metaKey };
}

function opensMenu({ button, ctrlKey }: PointerEvent): boolean {
  return button === 2 || (button === 0 && ctrlKey && /Mac/.test(navigator.platform));
}

/** Turns the canvas's pointer and wheel events into input for the tool, and moves of the camera. */
export function bindPointer(
  editor: EditorModel,
  teammates: Teammates,
  canvas: HTMLElement,
  signal: AbortSignal,
): void {
  const feed = new PointerFeed(editor, (point) => teammates.setCursor(point));
  const fingers = new Fingers(editor, feed);
  let spaceHeld = false;
  /** Where a pan last was. It passes the tool by, so an unfinished gesture loses nothing. */
  let panFrom: Vec | undefined;
  let pressedBy = "mouse";
  let pinchScale = 1;
  let frame: number | undefined;
  /** The camera that the tool's last move was read with. */
  let seen = editor.state.camera;

  function read(event: MouseEvent): Sample {
    const { left, top } = canvas.getBoundingClientRect();
    const touch = event instanceof PointerEvent && event.pointerType === "touch";
    return { screen: [event.clientX - left, event.clientY - top], touch, ...keysOf(event) };
  }

  function on<Type extends keyof CanvasEvents>(
    type: Type,
    handle: (event: CanvasEvents[Type]) => void,
  ): void {
    canvas.addEventListener(type, handle as EventListener, { signal, passive: false });
  }

  function setPan(from: Vec | undefined): void {
    panFrom = from;
    canvas.classList.toggle(styles.ready as string, spaceHeld);
    canvas.classList.toggle(styles.panning as string, from !== undefined);
  }

  /** Once a frame, pans at the edge, and tells the tool if the design has moved under a resting pointer. */
  function settleSoon(): void {
    const asked = performance.now();
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      if (panFrom) return;
      if (feed.panAtEdge(Math.min(LONGEST_FRAME_MS, performance.now() - asked))) settleSoon();
      if (sameView(seen, editor.state.camera)) return;
      seen = editor.state.camera;
      feed.repeat();
    });
  }

  /** Browsers send one move a frame. Only a stroke drawn by hand needs those in between. */
  function movesOf(event: PointerEvent): PointerEvent[] {
    const all = feed.pressed && editor.state.tool === "freehand" ? event.getCoalescedEvents?.() : undefined;
    return all?.length ? all : [event];
  }

  on("pointerdown", (event) => {
    const sample = read(event);
    if (event.pointerType === "pen") fingers.sawStylus(event.timeStamp);
    // A field that is being typed in commits now, while what it belongs to is still selected.
    canvas.focus();
    pressedBy = event.pointerType;
    if (sample.touch) fingers.down(event.pointerId, sample, event.timeStamp);
    else if (opensMenu(event)) feed.selectUnder(sample);
    else if (event.button <= 1) {
      fingers.cancel();
      canvas.setPointerCapture(event.pointerId);
      if (spaceHeld || event.button === 1) setPan(sample.screen);
      else feed.down(sample);
    }
  });
  on("pointermove", (event) => {
    const sample = read(event);
    if (event.pointerType === "pen") fingers.sawStylus(event.timeStamp);
    if (sample.touch) for (const move of movesOf(event)) fingers.move(event.pointerId, read(move));
    else if (fingers.touching) return;
    else if (feed.pressed ? spaceHeld || event.buttons & MIDDLE_BUTTON : panFrom) {
      const [[left, top], [fromLeft, fromTop]] = [sample.screen, panFrom ?? sample.screen];
      setPan(sample.screen);
      feed.track(sample);
      editor.set({ camera: panBy(editor.state.camera, [left - fromLeft, top - fromTop]) });
    } else {
      if (panFrom) setPan(undefined);
      seen = editor.state.camera;
      for (const move of movesOf(event)) feed.move(read(move));
    }
    if (feed.pressed) settleSoon();
  });
  on("pointerup", (event) => {
    if (event.pointerType === "touch") return fingers.up(event.pointerId, event.timeStamp);
    setPan(undefined);
    if (event.pointerType !== "pen") return feed.up(read(event));
    fingers.sawStylus(event.timeStamp);
    feed.lift(read(event), event.timeStamp);
  });
  on("pointercancel", ({ pointerType }) => {
    if (pointerType === "touch") return fingers.cancel();
    setPan(undefined);
    feed.cancel();
  });
  on("pointerleave", ({ pointerType }) => pointerType !== "touch" && feed.leave());
  on("dblclick", (event) => pressedBy === "mouse" && !spaceHeld && feed.doubleClick(read(event)));
  // The middle button would scroll on Windows and paste on Linux.
  for (const type of ["mousedown", "mouseup"] as const)
    on(type, (event) => event.button === 1 && event.preventDefault());

  on("wheel", (event) => {
    event.preventDefault();
    editor.set({ camera: afterWheel(editor.state.camera, event, read(event).screen) });
  });
  on("gesturestart", (event) => {
    event.preventDefault();
    pinchScale = 1;
  });
  on("gesturechange", (event) => {
    event.preventDefault();
    // An iPad sends these for fingers on the glass too.
    if (fingers.touching || feed.pressed || !(event.scale > 0)) return;
    editor.set({ camera: zoomBy(editor.state.camera, event.scale / pinchScale, read(event).screen) });
    pinchScale = event.scale;
  });

  function changeKeys(event: KeyboardEvent): void {
    if (!MODIFIERS.has(event.key) || event.repeat) return;
    // Alt by itself would give the keyboard to the browser's menu.
    if (feed.pressed) event.preventDefault();
    feed.repeat(keysOf(event));
  }
  for (const type of ["keydown", "keyup"] as const) window.addEventListener(type, changeKeys, { signal });

  watchSpace(canvas, signal, (held) => {
    spaceHeld = held;
    setPan(panFrom);
  });
  const unsubscribe = editor.store.subscribe((now, before) => now.camera !== before.camera && settleSoon());
  signal.addEventListener("abort", () => {
    unsubscribe();
    fingers.cancel();
    if (frame !== undefined) cancelAnimationFrame(frame);
  });
}

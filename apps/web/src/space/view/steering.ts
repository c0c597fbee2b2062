import { chordsOf } from "../../editor/commands/chords.ts";
import { runCommand } from "../../editor/commands/command.ts";
import { belongsToControl } from "../../editor/commands/keyboard.ts";
import { distance, type Vec } from "../../editor/model/box.ts";
import type { EditorModel } from "../../editor/model/editor-model.ts";
import { watchSpace } from "../../editor/tools/hand/space-bar.ts";
import { type Orbit, panned, turned, zoomed } from "../orbit.ts";
import { STAND_INS } from "../stand-ins.ts";
import { moveOrbit } from "../view-state.ts";
import type { Stage } from "./stage.ts";

/** In CSS pixels. */
const CLICK_SLOP = { mouse: 4, touch: 9 };
const KEY_STEP = 36;
const PIXELS_PER_LINE = 16;
const ARROWS: Readonly<Record<string, Vec>> = {
  ArrowLeft: [-KEY_STEP, 0],
  ArrowRight: [KEY_STEP, 0],
  ArrowUp: [0, -KEY_STEP],
  ArrowDown: [0, KEY_STEP],
};

/** Safari reports a trackpad pinch by events of its own. */
type CanvasEvents = HTMLElementEventMap &
  Record<"gesturestart" | "gesturechange", MouseEvent & { readonly scale: number }>;

function select(editor: EditorModel, id: string | undefined, adds: boolean): void {
  const { selection } = editor.state;
  if (id === undefined || editor.design.shape(id)?.locked) {
    if (!adds) editor.select([]);
  } else if (!adds) editor.select([id]);
  else editor.select(selection.includes(id) ? selection.filter((other) => other !== id) : [...selection, id]);
}

function bindKeys(editor: EditorModel, signal: AbortSignal): void {
  /** Ahead of the editor's own keys, which would zoom the canvas that is not shown. */
  function runStandIn(event: KeyboardEvent): void {
    if (belongsToControl(event)) return;
    const chords = chordsOf(event);
    for (const [{ keys }, standIn] of STAND_INS) {
      if (!keys?.some((key) => chords.includes(key))) continue;
      event.preventDefault();
      if (standIn) runCommand(standIn, editor);
      return;
    }
  }

  /** After them, since arrows nudge whatever is selected. */
  function steerByArrow(event: KeyboardEvent): void {
    const step = ARROWS[event.key];
    if (!step || event.defaultPrevented || belongsToControl(event)) return;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    moveOrbit(editor, (orbit) => (event.shiftKey ? panned : turned)(orbit, step));
  }

  window.addEventListener("keydown", runStandIn, { signal, capture: true });
  window.addEventListener("keydown", steerByArrow, { signal });
}

/** Orbits, pans, zooms and selects, with whatever input the editing tools have left. */
export function steer(editor: EditorModel, stage: Stage, isHeld: () => boolean, signal: AbortSignal): void {
  const { element } = stage;
  const pointers = new Map<number, Vec>();
  /** Where the press was, for as long as it may be a click. */
  let clickAt: Vec | undefined;
  let pans = false;
  let spaceHeld = false;
  let pinchScale = 1;

  function on<Type extends keyof CanvasEvents>(
    type: Type,
    handle: (event: CanvasEvents[Type]) => void,
  ): void {
    element.addEventListener(type, handle as EventListener, { signal, passive: false });
  }

  function fromMiddle({ clientX, clientY }: MouseEvent): Vec {
    return [clientX - element.clientWidth / 2, clientY - element.clientHeight / 2];
  }

  function showCursor(): void {
    const ready = spaceHeld || editor.state.tool === "hand";
    element.dataset.moving = pointers.size > 0 && !clickAt ? "now" : ready ? "ready" : "";
  }

  function dragged(orbit: Orbit, from: Vec, to: Vec, other: Vec | undefined): Orbit {
    const step: Vec = [to[0] - from[0], to[1] - from[1]];
    if (!other) return (pans ? panned : turned)(orbit, step);
    const factor = Math.max(1, distance(to, other)) / Math.max(1, distance(from, other));
    const between: Vec = [(to[0] + other[0]) / 2, (to[1] + other[1]) / 2];
    return zoomed(panned(orbit, [step[0] / 2, step[1] / 2]), factor, between);
  }

  on("pointerdown", (event) => {
    // A field that is being typed in commits now, while what it belongs to is still selected.
    element.focus();
    if (event.button > 1 || event.ctrlKey || isHeld()) return;
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, fromMiddle(event));
    const onlyMoves = spaceHeld || event.button === 1 || editor.state.tool === "hand";
    pans = onlyMoves || event.shiftKey;
    clickAt = pointers.size === 1 && !onlyMoves ? fromMiddle(event) : undefined;
  });
  on("pointermove", (event) => {
    showCursor();
    const [from, to] = [pointers.get(event.pointerId), fromMiddle(event)];
    if (!from || isHeld()) return;
    if (clickAt && distance(clickAt, to) < CLICK_SLOP[event.pointerType === "touch" ? "touch" : "mouse"])
      return;
    clickAt = undefined;
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    pointers.set(event.pointerId, to);
    moveOrbit(editor, (orbit) => dragged(orbit, from, to, other));
  });
  on("pointerup", (event) => {
    if (!pointers.has(event.pointerId) || !clickAt || isHeld()) return;
    select(editor, stage.pick(event)?.shapeId, event.shiftKey);
  });
  // It follows every release and cancellation, even one that a tool has kept for itself.
  on("lostpointercapture", ({ pointerId }) => {
    pointers.delete(pointerId);
    showCursor();
  });
  on("contextmenu", (event) => {
    clickAt = undefined;
    const id = isHeld() ? undefined : stage.pick(event)?.shapeId;
    if (id !== undefined && !editor.state.selection.includes(id)) select(editor, id, false);
  });
  // The middle button would scroll on Windows and paste on Linux.
  for (const type of ["mousedown", "mouseup"] as const)
    on(type, (event) => event.button === 1 && event.preventDefault());

  on("wheel", (event) => {
    event.preventDefault();
    if (isHeld()) return;
    const scale = [1, PIXELS_PER_LINE, element.clientHeight][event.deltaMode] ?? 1;
    const [right, down] = [-event.deltaX * scale, -event.deltaY * scale];
    // A trackpad pinch arrives as small steps with Ctrl.
    const power = Math.max(-0.25, Math.min(0.25, down / (event.ctrlKey ? 100 : 500)));
    moveOrbit(editor, (orbit) =>
      event.shiftKey ? panned(orbit, [right, down]) : zoomed(orbit, Math.exp(power), fromMiddle(event)),
    );
  });
  on("gesturestart", (event) => {
    event.preventDefault();
    pinchScale = 1;
  });
  on("gesturechange", (event) => {
    event.preventDefault();
    if (pointers.size > 0 || !(event.scale > 0)) return;
    moveOrbit(editor, (orbit) => zoomed(orbit, event.scale / pinchScale, fromMiddle(event)));
    pinchScale = event.scale;
  });

  watchSpace(element, signal, (held) => {
    spaceHeld = held;
    showCursor();
  });
  bindKeys(editor, signal);
}

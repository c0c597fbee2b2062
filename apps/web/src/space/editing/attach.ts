import type { Direction, Point3 } from "@tautline/geometry";
import { Plane, Ray, Vector3 } from "three";
import { chordsOf } from "../../editor/commands/chords.ts";
import { belongsToControl } from "../../editor/commands/keyboard.ts";
import type { EditorModel } from "../../editor/model/editor-model.ts";
import { attempt } from "../../editor/parameters/adjusting.ts";
import { netSelection, spaceTool } from "../state.ts";
import type { Pointing, Stage } from "../view/stage.ts";
import { choose, chooseRow, isChosen, type NetPoint, pointAt, togglePoint } from "./choosing.ts";
import { Gizmo } from "./gizmo.ts";
import { type Drag, type SpaceMap, startMoving } from "./moving.ts";
import { displayNets } from "./net-display.ts";
import { pressInSpace } from "./net-keys.ts";
import { startPulling } from "./pulling.ts";
import { refineAt } from "./surface-edits.ts";
import { toolInSpace, usesGizmo } from "./tools.ts";

/** In pixels: how near a control point a press must be, and how far it must travel to be a drag. */
const REACH = { mouse: 8, touch: 20 };
const SLOP = 3;

/** A press that editing has taken from the view. */
interface Press {
  /** Called once, when it becomes a drag; what it returns is called for each move. */
  drag?(): ((event: PointerEvent) => void) | undefined;
  click?(): void;
  end?(): void;
}

/** Lets the pointer edit the design on the stage, until the signal aborts. */
export function attachEditing(stage: Stage, editor: EditorModel, signal: AbortSignal): void {
  const { element } = stage;
  const gizmo = new Gizmo(stage, editor, signal);
  displayNets(stage, editor, signal);
  let held:
    | { press: Press; down: PointerEvent; moves?: (event: PointerEvent) => void; dragged?: boolean }
    | undefined;
  let gesture: Drag<SpaceMap> | Drag<Point3> | undefined;
  let lastRow: { index: number; along: Direction } | undefined;

  const panning = (): boolean => element.dataset.moving === "ready";

  function netPointAt(event: Pointing & { pointerType?: string }): NetPoint | undefined {
    const { left, top } = element.getBoundingClientRect();
    const { origin, direction } = stage.ray(event);
    const reach = REACH[event.pointerType === "touch" ? "touch" : "mouse"];
    return pointAt(editor, [event.clientX - left, event.clientY - top], reach, (point) => ({
      screen: stage.toScreen(point),
      depth: direction.reduce(
        (sum, part, axis) => sum + part * ((point[axis] ?? 0) - (origin[axis] ?? 0)),
        0,
      ),
    }));
  }

  /** Where the pointer is on the plane through `anchor` that faces the eye. */
  function facing(event: Pointing, anchor: Point3): Point3 {
    const { origin, direction } = stage.ray(event);
    const plane = new Plane().setFromNormalAndCoplanarPoint(
      stage.camera.getWorldDirection(new Vector3()),
      new Vector3(...anchor),
    );
    const ray = new Ray(new Vector3(...origin), new Vector3(...direction));
    return ray.intersectPlane(plane, new Vector3())?.toArray() ?? anchor;
  }

  function pressToSelect(down: PointerEvent): Press | undefined {
    const onHandle = gizmo.hover(down);
    const point = netPointAt(down);
    if (!onHandle && !point) return undefined;
    return {
      // A handle has the drag, and a control point beneath it has the click.
      click() {
        if (point && down.shiftKey) togglePoint(editor, point);
        else if (point) choose(editor, point.net, [point.index]);
      },
      drag() {
        if (point && !onHandle && !isChosen(editor, point)) {
          if (down.shiftKey) togglePoint(editor, point);
          else choose(editor, point.net, [point.index]);
        }
        const subject = gizmo.grab(down, !onHandle);
        if (!subject) return undefined;
        const moving = startMoving(editor, subject);
        gesture = moving;
        return (event) => moving.frame(gizmo.drag(event));
      },
      end: () => gizmo.release(),
    };
  }

  function pressOn(down: PointerEvent): Press | undefined {
    const tool = toolInSpace(editor.state);
    if (usesGizmo(editor.state)) return pressToSelect(down);
    const hit = tool === "pull" || tool === "refine" ? stage.pick(down) : undefined;
    if (!hit) return undefined;
    if (tool === "refine") return { click: () => refineAt(editor, hit) };
    editor.select([hit.shapeId]);
    return {
      drag() {
        const pulling = startPulling(editor, hit);
        gesture = pulling;
        return pulling && ((event) => pulling.frame(facing(event, hit.point)));
      },
    };
  }

  function letGo(keep: boolean): void {
    if (gesture && editor.state.toolState === gesture) (keep ? gesture.finish : gesture.cancel)?.();
    held?.press.end?.();
    [held, gesture] = [undefined, undefined];
    stage.holdOrbit(false);
  }

  function listen<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    element.addEventListener(type, (event) => attempt(editor, () => listener(event)), {
      signal,
      capture: true,
    });
  }

  listen("pointerdown", (down) => {
    if (held) return down.stopImmediatePropagation();
    // A field that is being typed in commits now, while its points are still the chosen ones.
    element.focus({ preventScroll: true });
    const press =
      down.button === 0 && down.isPrimary && !down.ctrlKey && !panning() ? pressOn(down) : undefined;
    if (!press) return;
    down.stopImmediatePropagation();
    element.setPointerCapture(down.pointerId);
    stage.holdOrbit(true);
    held = { press, down };
  });

  // Moves go on to the view, which shows the pointer to teammates.
  listen("pointermove", (event) => {
    if (!held && event.buttons === 0) {
      const over = usesGizmo(editor.state) && !panning() && (gizmo.hover(event) || netPointAt(event));
      element.style.cursor = over ? "pointer" : toolInSpace(editor.state) === "refine" ? "crosshair" : "";
    }
    if (held?.down.pointerId !== event.pointerId) return;
    const { down, press } = held;
    if (!held.dragged && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > SLOP) {
      held.dragged = true;
      held.moves = press.drag?.();
    }
    held.moves?.(event);
  });

  listen("pointerup", (event) => {
    if (held?.down.pointerId !== event.pointerId) return;
    event.stopImmediatePropagation();
    const { dragged, press } = held;
    letGo(true);
    if (!dragged) press.click?.();
  });

  for (const type of ["pointercancel", "lostpointercapture"] as const) {
    listen(type, ({ pointerId }) => held?.down.pointerId === pointerId && letGo(false));
  }

  listen("dblclick", (event) => {
    const point = usesGizmo(editor.state) ? netPointAt(event) : undefined;
    if (!point) return;
    event.stopImmediatePropagation();
    const along = lastRow?.index === point.index && lastRow.along === "u" ? "v" : "u";
    lastRow = { index: point.index, along };
    chooseRow(editor, point, along, event.shiftKey);
  });

  function handleKey(event: KeyboardEvent): void {
    if (event.isComposing || belongsToControl(event) || !pressInSpace(editor, chordsOf(event))) return;
    event.preventDefault();
    event.stopPropagation();
  }
  window.addEventListener("keydown", handleKey, { signal, capture: true });
  // The 2D canvas's chosen points are not shown here, so no command may act on them.
  editor.select(editor.state.selection);

  // Escape, or a teammate, may end the gesture while the button is still down.
  const unsubscribe = editor.store.subscribe(({ toolState, readOnly, selection }, before) => {
    if (readOnly && !before.readOnly) spaceTool.write(editor, "select");
    if (selection.length === 0 && before.selection.length > 0) netSelection.write(editor, undefined);
    if (!held || !gesture || toolState === gesture) return;
    held.moves = gesture = undefined;
    held.press.end?.();
  });

  signal.addEventListener("abort", () => {
    unsubscribe();
    letGo(false);
    spaceTool.write(editor, "select");
    netSelection.write(editor, undefined);
  });
}

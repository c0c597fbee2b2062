import { type Draft, EditError, type Placement } from "@tautline/document";
import { GeometryError } from "@tautline/geometry";
import type { EditorModel } from "../../model/editor-model.ts";
import { ghostOf } from "../../selection/ghost.ts";
import { editableShapes, type Subject } from "../../selection/subject.ts";
import type { ToolState } from "../tool-state.ts";

type Change = (draft: Draft) => void;

interface Gesture {
  /** Shows a frame. If the edit is refused, the last frame stays, the user is told once, and this is false. */
  show(change: Change): boolean;
  /** As `show`, for a frame that maps the whole subject. Shapes too large to redraw move as a ghost until release. */
  showMapped(map: Placement, change?: Change): boolean;
  /** What every drag does alike. */
  readonly common: Required<Pick<ToolState, "up" | "finish" | "cancel" | "designChanged" | "draw">>;
}

const MOST_POINTS_MOVED_LIVE = 2000;

export function gestureOn(editor: EditorModel, subject: Subject): Gesture {
  const isLarge = subject.kind === "shapes" && subject.controlPoints().length > MOST_POINTS_MOVED_LIVE;
  const drawGhost = isLarge ? ghostOf(editableShapes(editor)) : undefined;
  let waiting: { map: Placement; change: Change } | undefined;
  let told = false;

  function show(change: Change): boolean {
    try {
      editor.preview(change);
      return true;
    } catch (error) {
      if (!(error instanceof GeometryError || error instanceof EditError)) throw error;
      if (!told) editor.notify(error.message);
      told = true;
      return false;
    }
  }

  function finish(): void {
    if (waiting) show(waiting.change);
    editor.commit();
  }

  return {
    show,
    showMapped(map, change = (draft) => subject.transform(draft, () => map)) {
      if (!isLarge) return show(change);
      waiting = { map, change };
      editor.redraw();
      return true;
    },
    common: {
      up: finish,
      finish,
      cancel: () => editor.rest(),
      designChanged() {
        if (!subject.exists()) editor.rest();
      },
      draw: (scene) => waiting && drawGhost?.(scene, waiting.map),
    },
  };
}

import { type Draft, EditError } from "@tautline/document";
import { GeometryError } from "@tautline/geometry";
import type { EditorModel } from "../../model/editor-model.ts";
import type { Subject } from "../../selection/subject.ts";
import type { ToolState } from "../tool-state.ts";

interface Gesture {
  /** Shows a frame. If the edit is refused, the last frame stays, the user is told once, and this is false. */
  show(change: (draft: Draft) => void): boolean;
  /** The ways in which every drag ends. */
  readonly ends: Required<Pick<ToolState, "up" | "finish" | "cancel" | "designChanged">>;
}

export function gestureOn(editor: EditorModel, subject: Subject): Gesture {
  let told = false;
  return {
    show(change) {
      try {
        editor.preview(change);
        return true;
      } catch (error) {
        if (!(error instanceof GeometryError || error instanceof EditError)) throw error;
        if (!told) editor.notify(error.message);
        told = true;
        return false;
      }
    },
    ends: {
      up: () => editor.commit(),
      finish: () => editor.commit(),
      cancel: () => editor.rest(),
      designChanged() {
        if (!subject.exists()) editor.rest();
      },
    },
  };
}

import type { UndoResult } from "@tautline/document";
import { Redo2, Undo2 } from "lucide-react";
import type { EditorModel } from "../model/editor-model.ts";
import type { Command } from "./command.ts";

function travel(editor: EditorModel, step: () => UndoResult): void {
  editor.state.toolState.finish?.();
  const result = step();
  if (result === "superseded") editor.notify("A teammate has changed that since, so it stays as it is.");
  if (result === "partial") editor.notify("A teammate has changed part of that since; that part stays.");
}

export const GESTURE_COMMANDS = {
  undo: {
    label: "Undo",
    group: "Edit",
    icon: Undo2,
    keys: ["Mod+Z"],
    edits: true,
    enabled: ({ history, state }) => history.canUndo || state.toolState.stepBack !== undefined,
    run: (editor) =>
      (editor.state.toolState.stepBack ?? (() => travel(editor, () => editor.history.undo())))(),
  },
  redo: {
    label: "Redo",
    group: "Edit",
    icon: Redo2,
    keys: ["Mod+Shift+Z", "Mod+Y"],
    edits: true,
    enabled: ({ history }) => history.canRedo,
    run: (editor) => travel(editor, () => editor.history.redo()),
  },
  stepBack: {
    label: "Take back the last point",
    group: "Tools",
    keys: ["Backspace", "Delete"],
    keyOnly: true,
    enabled: ({ state }) => state.toolState.stepBack !== undefined,
    run: ({ state }) => state.toolState.stepBack?.(),
  },
  finish: {
    label: "Finish drawing",
    group: "Tools",
    keys: ["Enter"],
    keyOnly: true,
    enabled: ({ state }) => state.toolState.finish !== undefined,
    run: ({ state }) => state.toolState.finish?.(),
  },
  cancel: {
    label: "Cancel, or select nothing",
    group: "Edit",
    keys: ["Escape"],
    keyOnly: true,
    run(editor) {
      const { toolState, tool, draft, selection, selectedPoints } = editor.state;
      if (toolState.cancel) toolState.cancel();
      else if (tool !== "select" || draft.length > 0) editor.setTool("select");
      else editor.select(selectedPoints.length > 0 ? selection : []);
    },
  },
} satisfies Record<string, Command>;

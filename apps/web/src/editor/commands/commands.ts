import { deleteShapes, type UndoResult } from "@tautline/document";
import type { CurveKind } from "@tautline/geometry";
import {
  Hand,
  type LucideIcon,
  Maximize,
  Minus,
  MousePointer2,
  Plus,
  Redo2,
  Trash2,
  Undo2,
} from "lucide-react";
import { KIND_ICONS } from "../curves/kind-icons.ts";
import { KINDS } from "../curves/kinds.ts";
import { boxAround } from "../model/box.ts";
import { fitBox, zoomBy } from "../model/camera.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { controlPointsOf } from "../model/outline.ts";
import type { ToolId } from "../tools/tools.ts";

export interface Command {
  readonly label: string;
  readonly icon?: LucideIcon;
  /** Such as "Mod+Shift+Z", where Mod is Ctrl or ⌘. The first is the one that is shown. */
  readonly keys: readonly string[];
  /** A viewer does not have it. */
  readonly edits?: boolean;
  enabled?(editor: EditorModel): boolean;
  active?(editor: EditorModel): boolean;
  run(editor: EditorModel): void;
}

function toolCommand(tool: ToolId, label: string, icon: LucideIcon, key: string): Command {
  return {
    label,
    icon,
    keys: [key],
    active: (editor) => editor.state.tool === tool,
    run: (editor) => editor.setTool(tool),
  };
}

function penCommand(kind: CurveKind, key: string): Command {
  return { ...toolCommand(kind, KINDS[kind].label, KIND_ICONS[kind], key), edits: true };
}

function zoomCommand(label: string, icon: LucideIcon, keys: string[], factor: number): Command {
  return { label, icon, keys, run: (editor) => editor.set({ camera: zoomBy(editor.state.camera, factor) }) };
}

function travel(editor: EditorModel, step: () => UndoResult): void {
  editor.state.toolState.finish?.();
  const result = step();
  if (result === "superseded") editor.notify("A teammate has changed that since, so it stays as it is.");
  if (result === "partial") editor.notify("A teammate has changed part of that since; that part stays.");
}

export const COMMANDS = {
  select: toolCommand("select", "Select", MousePointer2, "V"),
  hand: toolCommand("hand", "Hand", Hand, "H"),
  spline: penCommand("ah-spline", "P"),
  bezier: penCommand("ah-bezier", "B"),
  hyperbolicBezier: penCommand("hyperbolic-bezier", "Y"),
  quasiBezier: penCommand("quasi-bezier", "Q"),
  undo: {
    label: "Undo",
    icon: Undo2,
    keys: ["Mod+Z"],
    edits: true,
    enabled: ({ history, state }) => history.canUndo || state.toolState.stepBack !== undefined,
    run: (editor) =>
      (editor.state.toolState.stepBack ?? (() => travel(editor, () => editor.history.undo())))(),
  },
  redo: {
    label: "Redo",
    icon: Redo2,
    keys: ["Mod+Shift+Z", "Mod+Y"],
    edits: true,
    enabled: ({ history }) => history.canRedo,
    run: (editor) => travel(editor, () => editor.history.redo()),
  },
  delete: {
    label: "Delete",
    icon: Trash2,
    keys: ["Delete", "Backspace"],
    edits: true,
    enabled: ({ state }) => state.selection.length > 0,
    run(editor) {
      const { toolState, selection } = editor.state;
      if (toolState.stepBack) toolState.stepBack();
      else editor.apply((draft) => deleteShapes(draft, selection));
    },
  },
  selectAll: {
    label: "Select all",
    keys: ["Mod+A"],
    run: (editor) =>
      editor.select(
        editor.design.shapes.filter((shape) => !shape.hidden && !shape.locked).map(({ id }) => id),
      ),
  },
  finish: {
    label: "Finish drawing",
    keys: ["Enter"],
    enabled: ({ state }) => state.toolState.finish !== undefined,
    run: ({ state }) => state.toolState.finish?.(),
  },
  cancel: {
    label: "Cancel",
    keys: ["Escape"],
    run(editor) {
      const { toolState, tool, draft } = editor.state;
      if (toolState.cancel) toolState.cancel();
      else if (tool !== "select" || draft.length > 0) editor.setTool("select");
      else editor.select([]);
    },
  },
  zoomIn: zoomCommand("Zoom in", Plus, ["=", "Shift++", "+", "Mod+="], 1.5),
  zoomOut: zoomCommand("Zoom out", Minus, ["-", "Mod+-"], 1 / 1.5),
  zoomToFit: {
    label: "Zoom to fit",
    icon: Maximize,
    keys: ["Shift+1"],
    run: (editor) =>
      editor.set({
        camera: fitBox(editor.state.camera, boxAround(editor.design.shapes.flatMap(controlPointsOf))),
      }),
  },
} as const satisfies Record<string, Command>;

export function canRun(command: Command, editor: EditorModel): boolean {
  return !(command.edits && editor.state.readOnly) && (command.enabled?.(editor) ?? true);
}

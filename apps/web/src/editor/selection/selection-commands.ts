import { CopyPlus, Grid2x2Check, Magnet, MousePointer2, Trash2 } from "lucide-react";
import { gridStep } from "../canvas/grid.ts";
import { type Command, toggleCommand, toolCommand } from "../commands/command.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { pointsOf } from "../model/picking.ts";
import { type Axis, along, fineStep, nudge } from "./arrange.ts";
import { ARRANGE_COMMANDS, hasEditable } from "./arrange-commands.ts";
import { CLIPBOARD_COMMANDS } from "./clipboard/system-clipboard.ts";
import { deleteUnlocked, duplicate } from "./clipboard/transfer.ts";
import { stepPoint, stepShape } from "./stepping.ts";
import { shapesWithPoints } from "./subject.ts";

const atRest = ({ state }: EditorModel): boolean => state.toolState.cancel === undefined;
const showsPoints = (editor: EditorModel): boolean => atRest(editor) && shapesWithPoints(editor).length > 0;

function nudging(direction: string, axis: Axis, steps: number): Command {
  const far = Math.abs(steps) > 1;
  return {
    label: `Nudge ${direction.toLowerCase()}${far ? " ten steps" : ""}`,
    group: "Arrange",
    keys: [`${far ? "Shift+" : ""}Arrow${direction}`],
    keyOnly: true,
    edits: true,
    enabled: (editor) => atRest(editor) && hasEditable(editor),
    run(editor) {
      const { preferences, camera } = editor.state;
      nudge(editor, along(axis, steps * (preferences.snapToGrid ? gridStep(camera) : fineStep(editor))));
    },
  };
}

function shapeStep(label: string, keys: string[], by: 1 | -1): Command {
  return { label, group: "Edit", keys, enabled: atRest, run: (editor) => stepShape(editor, by) };
}

function pointStep(label: string, key: string, by: 1 | -1): Command {
  return {
    label,
    group: "Points",
    keys: [key],
    enabled: showsPoints,
    run: (editor) => stepPoint(editor, by),
  };
}

export const SELECTION_COMMANDS = {
  select: toolCommand("select", { label: "Select", icon: MousePointer2, keys: ["V"], shelf: "select" }),
  ...CLIPBOARD_COMMANDS,
  duplicate: {
    label: "Duplicate",
    group: "Edit",
    icon: CopyPlus,
    keys: ["Mod+D"],
    edits: true,
    contextual: true,
    enabled: (editor) => hasEditable(editor),
    run: duplicate,
  },
  delete: {
    label: "Delete",
    group: "Edit",
    icon: Trash2,
    keys: ["Delete", "Backspace"],
    edits: true,
    contextual: true,
    enabled: ({ state }) => state.selection.length > 0,
    run: (editor) => deleteUnlocked(editor, editor.state.selection),
  },
  selectAll: {
    label: "Select all",
    group: "Edit",
    keys: ["Mod+A"],
    run(editor) {
      editor.setTool("select");
      editor.select(
        editor.design.shapes.filter((shape) => !shape.hidden && !shape.locked).map(({ id }) => id),
      );
    },
  },
  nextShape: shapeStep("Next shape", ["PageDown", "Shift+>"], 1),
  previousShape: shapeStep("Previous shape", ["PageUp", "Shift+<"], -1),
  selectAllPoints: {
    label: "Select all control points",
    group: "Points",
    enabled: showsPoints,
    run: (editor) => editor.select(editor.state.selection, shapesWithPoints(editor).flatMap(pointsOf)),
  },
  firstPoint: {
    ...pointStep("Go to the first control point", "Enter", 1),
    keyOnly: true,
    enabled: (editor) => editor.state.selectedPoints.length === 0 && showsPoints(editor),
  },
  nextPoint: pointStep("Next control point", ".", 1),
  previousPoint: pointStep("Previous control point", ",", -1),
  ...ARRANGE_COMMANDS,
  nudgeLeft: nudging("Left", 0, -1),
  nudgeRight: nudging("Right", 0, 1),
  nudgeUp: nudging("Up", 1, 1),
  nudgeDown: nudging("Down", 1, -1),
  nudgeFarLeft: nudging("Left", 0, -10),
  nudgeFarRight: nudging("Right", 0, 10),
  nudgeFarUp: nudging("Up", 1, 10),
  nudgeFarDown: nudging("Down", 1, -10),
  toggleSnapToGrid: toggleCommand("snapToGrid", { label: "Snap to grid", group: "View", icon: Grid2x2Check }),
  toggleSnapToPoints: toggleCommand("snapToPoints", { label: "Snap to points", group: "View", icon: Magnet }),
} satisfies Record<string, Command>;

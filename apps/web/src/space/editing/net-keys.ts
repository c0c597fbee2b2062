import type { Point3 } from "@tautline/geometry";
import { type Command, canRun, runCommand } from "../../editor/commands/command.ts";
import type { EditorModel } from "../../editor/model/editor-model.ts";
import { OPERATION_COMMANDS } from "../../editor/operations/operation-commands.ts";
import { netSelection, spaceTool } from "../state.ts";
import { chosenPoints, shownNets, stepNetPoint } from "./choosing.ts";
import { nudgeInSpace } from "./moving.ts";
import { atRest, hasChosen } from "./net-commands.ts";

type Binding = Pick<Command, "keys" | "edits" | "enabled" | "run">;

const NUDGES: Record<string, Point3> = {
  ArrowLeft: [-1, 0, 0],
  ArrowRight: [1, 0, 0],
  ArrowUp: [0, 1, 0],
  ArrowDown: [0, -1, 0],
  "Alt+ArrowUp": [0, 0, -1],
  "Alt+ArrowDown": [0, 0, 1],
};

function nudge(key: string, steps: Point3): Binding {
  return {
    keys: [key],
    edits: true,
    enabled: (editor) => atRest(editor) && editor.state.selection.length > 0,
    run: (editor) => nudgeInSpace(editor, steps),
  };
}

function step(keys: string[], by: 1 | -1): Binding {
  return {
    keys,
    enabled: (editor) => atRest(editor) && shownNets(editor).length > 0,
    run: (editor) => stepNetPoint(editor, by),
  };
}

function deleteChosen(editor: EditorModel): void {
  const chosen = chosenPoints(editor);
  const view = editor.onlyShape?.curves.find(({ id }) => id === chosen?.net.id);
  if (!chosen || !view) {
    editor.notify("A surface's control points cannot be deleted. To delete the surface, press Escape first.");
    return;
  }
  const { shapeId, id: curveId } = chosen.net;
  netSelection.write(editor, undefined);
  editor.select(
    [shapeId],
    chosen.indices.map((index) => ({ shapeId, curveId, pointId: view.pointIds[index] as string })),
  );
  try {
    OPERATION_COMMANDS.deletePoints.run(editor);
  } finally {
    editor.select(editor.state.selection);
  }
}

const BINDINGS: readonly Binding[] = [
  step([".", "Enter"], 1),
  step([","], -1),
  {
    keys: ["Escape"],
    enabled: (editor) => atRest(editor) && spaceTool.read(editor.state) !== "select",
    run: (editor) => spaceTool.write(editor, "select"),
  },
  { keys: ["Escape"], enabled: hasChosen, run: (editor) => netSelection.write(editor, undefined) },
  { keys: ["Delete", "Backspace"], edits: true, enabled: hasChosen, run: deleteChosen },
  ...Object.entries(NUDGES).flatMap(([key, steps]) => [
    nudge(key, steps),
    nudge(key.replace("Arrow", "Shift+Arrow"), steps.map((count) => 10 * count) as Point3),
  ]),
];

const KEYS = BINDINGS.map((binding): Command => ({ label: "Edit the net", group: "Surface", ...binding }));

/** Gives the keys that act on control points in 2D their meaning in 3D. Says whether one was taken. */
export function pressInSpace(editor: EditorModel, chords: readonly string[]): boolean {
  const command = chords
    .flatMap((chord) => KEYS.filter(({ keys }) => keys?.includes(chord)))
    .find((one) => canRun(one, editor));
  if (command) runCommand(command, editor);
  return command !== undefined;
}

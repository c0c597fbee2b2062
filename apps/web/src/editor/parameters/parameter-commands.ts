import { setMatrix } from "@tautline/document";
import { ChevronsDown, ChevronsUp, Ghost, RotateCcw, SplinePointer } from "lucide-react";
import { editableSurface } from "../../space/editing/choosing.ts";
import { stepSurfaceTension } from "../../space/editing/directions.ts";
import { alsoInSpace } from "../../space/editing/tools.ts";
import { type Command, toggleCommand, toolCommand } from "../commands/command.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { SELECTION_COMMANDS } from "../selection/selection-commands.ts";
import { editableCurve } from "./adjusting.ts";
import { neutralLike, sameMatrix } from "./matrix/degree.ts";
import { setTension, stepTension, type Target, tensionOf } from "./tension/tension.ts";

/** A tenth of the way from plain to fully taut. */
const KEY_STEP = 0.1;

function editableTargets(editor: EditorModel): readonly Target[] {
  const tension = tensionOf(editor);
  return tension?.editable ? tension.targets : [];
}

function stepCommand(change: number, look: Pick<Command, "label" | "icon" | "keys">): Command {
  return {
    ...look,
    group: "Curve",
    edits: true,
    enabled: (editor) => editableTargets(editor).length > 0 || editableSurface(editor) !== undefined,
    run(editor) {
      editor.state.toolState.finish?.();
      const targets = editableTargets(editor);
      const surface = editableSurface(editor);
      editor.apply((draft) =>
        surface ? stepSurfaceTension(draft, surface, change) : stepTension(draft, targets, change),
      );
    },
  };
}

/** A test of one shape only, so that it is quick; with several selected, the command is simply offered. */
function hasSomethingToReset(editor: EditorModel): boolean {
  if (editor.state.selection.length > 1) return true;
  if (editableTargets(editor).some(({ alpha }) => alpha !== 0)) return true;
  return editor.selectedCurves.some((curve) => {
    const spec = editableCurve(editor, curve)?.spec;
    return spec?.kind === "quasi-bezier" && !sameMatrix(spec.matrix, neutralLike(spec.matrix));
  });
}

function reset(editor: EditorModel): void {
  editor.apply((draft) => {
    const changed = editableTargets(editor).filter(({ alpha }) => alpha !== 0);
    setTension(draft, changed, 0);
    for (const curve of editor.selectedCurves) {
      const spec = editableCurve(editor, curve)?.spec;
      if (spec?.kind === "quasi-bezier") setMatrix(draft, curve, neutralLike(spec.matrix));
    }
  });
}

export const PARAMETER_COMMANDS = {
  // In 3D, Select must also put down Pull and Refine.
  select: alsoInSpace(SELECTION_COMMANDS.select, "select"),
  pull: alsoInSpace(
    toolCommand("pull", { label: "Pull", icon: SplinePointer, keys: ["U"], edits: true, shelf: "pull" }),
    "pull",
  ),
  tauter: stepCommand(KEY_STEP, { label: "Tauter", icon: ChevronsUp, keys: ["T"] }),
  slacker: stepCommand(-KEY_STEP, { label: "Slacker", icon: ChevronsDown, keys: ["Shift+T"] }),
  resetParameters: {
    label: "Reset to neutral",
    group: "Curve",
    icon: RotateCcw,
    edits: true,
    contextual: true,
    enabled: hasSomethingToReset,
    run: reset,
  },
  ghosts: toggleCommand("ghosts", { label: "Ghost curves", group: "View", icon: Ghost }),
} satisfies Record<string, Command>;

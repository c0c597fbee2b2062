import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalSpaceBetween,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalSpaceBetween,
  FlipHorizontal2,
  FlipVertical2,
  Flower,
  type LucideIcon,
} from "lucide-react";
import type { Command } from "../commands/command.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { repeatUnderWay, startRepeating } from "../tools/select/repeating.ts";
import { type Axis, align, distribute, mirror } from "./arrange.ts";
import { isEditable } from "./subject.ts";

/** Stops counting at `least`, so it is quick with thousands selected. */
export function hasEditable(editor: EditorModel, least = 1): boolean {
  let found = 0;
  return editor.state.selection.some((id) => isEditable(editor.design.shape(id)) && ++found >= least);
}

function arranging(
  label: string,
  icon: LucideIcon,
  key: string,
  least: number,
  run: Command["run"],
): Command {
  return {
    label,
    group: "Arrange",
    icon,
    keys: [key],
    edits: true,
    contextual: least === 1,
    enabled(editor) {
      const points = editor.state.selectedPoints.length;
      return points > 1 ? points >= least && hasEditable(editor) : hasEditable(editor, least);
    },
    run,
  };
}

function aligning(label: string, icon: LucideIcon, key: string, axis: Axis, side: number): Command {
  return arranging(label, icon, key, 2, (editor) => align(editor, axis, side));
}

export const ARRANGE_COMMANDS = {
  mirrorAcross: arranging("Mirror left to right", FlipVertical2, "Shift+H", 1, (editor) => mirror(editor, 0)),
  mirrorDown: arranging("Mirror top to bottom", FlipHorizontal2, "Shift+V", 1, (editor) => mirror(editor, 1)),
  repeat: {
    label: "Repeat around a centre",
    group: "Arrange",
    icon: Flower,
    edits: true,
    contextual: true,
    enabled: (editor) => hasEditable(editor) && !repeatUnderWay(editor.state),
    run: startRepeating,
  },
  alignLeft: aligning("Align left", AlignStartVertical, "Alt+A", 0, 0),
  alignCentres: aligning("Align centres", AlignCenterVertical, "Alt+H", 0, 0.5),
  alignRight: aligning("Align right", AlignEndVertical, "Alt+D", 0, 1),
  alignTop: aligning("Align top", AlignStartHorizontal, "Alt+W", 1, 1),
  alignMiddles: aligning("Align middles", AlignCenterHorizontal, "Alt+V", 1, 0.5),
  alignBottom: aligning("Align bottom", AlignEndHorizontal, "Alt+S", 1, 0),
  distributeAcross: arranging(
    "Distribute horizontally",
    AlignHorizontalSpaceBetween,
    "Alt+Shift+H",
    3,
    (editor) => distribute(editor, 0),
  ),
  distributeDown: arranging("Distribute vertically", AlignVerticalSpaceBetween, "Alt+Shift+V", 3, (editor) =>
    distribute(editor, 1),
  ),
} satisfies Record<string, Command>;

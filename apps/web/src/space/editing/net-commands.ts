import type { Direction } from "@tautline/geometry";
import { Columns3, type LucideIcon, Move3d, Rotate3d, Rows3, Scale3d } from "lucide-react";
import type { Command } from "../../editor/commands/command.ts";
import type { EditorModel } from "../../editor/model/editor-model.ts";
import { inSpace } from "../state.ts";
import { chooseRow, chosenPoints } from "./choosing.ts";
import { type GizmoMode, gizmoMode } from "./moving.ts";

const IN_SPACE = { group: "Surface", offered: ({ state }) => inSpace.read(state) } satisfies Partial<Command>;

export const atRest = ({ state }: EditorModel): boolean => state.toolState.cancel === undefined;
export const hasChosen = (editor: EditorModel): boolean =>
  atRest(editor) && chosenPoints(editor) !== undefined;

function mode(name: GizmoMode, label: string, icon: LucideIcon): Command {
  return {
    ...{ ...IN_SPACE, label, icon },
    edits: true,
    active: ({ state }) => gizmoMode.read(state) === name,
    run: (editor) => gizmoMode.write(editor, name),
  };
}

function row(along: Direction, icon: LucideIcon): Command {
  return {
    ...{ ...IN_SPACE, icon },
    label: `Select the row along ${along}`,
    contextual: true,
    enabled: hasChosen,
    run(editor) {
      const chosen = chosenPoints(editor);
      if (chosen) chooseRow(editor, { net: chosen.net, index: chosen.indices.at(-1) as number }, along);
    },
  };
}

export const NET_COMMANDS = {
  moveInSpace: mode("translate", "Move with the gizmo", Move3d),
  rotateInSpace: mode("rotate", "Rotate with the gizmo", Rotate3d),
  scaleInSpace: mode("scale", "Scale with the gizmo", Scale3d),
  rowAlongU: row("u", Columns3),
  rowAlongV: row("v", Rows3),
} satisfies Record<string, Command>;

import type { Command } from "../editor/commands/command.ts";
import { VIEW_COMMANDS } from "../editor/commands/view-commands.ts";
import type { EditorModel } from "../editor/model/editor-model.ts";
import { zoomed } from "./orbit.ts";
import { inSpace } from "./state.ts";
import { fitInSpace, moveOrbit } from "./view-state.ts";

const ZOOM_STEP = 1.5;

const { zoomIn, zoomOut, zoomToFit, zoomToSelection, zoomToActual, toggleRulers } = VIEW_COMMANDS;

function standIn(command: Command, run: Command["run"]): [Command, Command] {
  return [command, { ...command, run }];
}

/** What the canvas's own commands mean in the 3D view. Those that map to nothing have no meaning there. */
export const STAND_INS: ReadonlyMap<Command, Command | undefined> = new Map<Command, Command | undefined>([
  standIn(zoomIn, (editor) => moveOrbit(editor, (orbit) => zoomed(orbit, ZOOM_STEP))),
  standIn(zoomOut, (editor) => moveOrbit(editor, (orbit) => zoomed(orbit, 1 / ZOOM_STEP))),
  standIn(zoomToFit, (editor) => fitInSpace(editor)),
  standIn(zoomToSelection, (editor) => fitInSpace(editor, editor.selectedShapes)),
  [zoomToActual, undefined],
  [toggleRulers, undefined],
]);

/** The commands as the view that is open has them. */
export function forOpenView({ state }: EditorModel, commands: readonly Command[]): readonly Command[] {
  if (!inSpace.read(state)) return commands;
  return commands.flatMap((command) => (STAND_INS.has(command) ? (STAND_INS.get(command) ?? []) : command));
}

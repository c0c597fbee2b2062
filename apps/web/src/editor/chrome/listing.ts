import { forOpenView } from "../../space/stand-ins.ts";
import { type Command, canRun, GROUPS, isOffered } from "../commands/command.ts";
import { COMMANDS } from "../commands/commands.ts";
import type { EditorModel } from "../model/editor-model.ts";

export interface CommandGroup {
  readonly name: Command["group"];
  readonly commands: readonly Command[];
}

/** The commands that this person has and that pass the test, by group. No group is empty. */
export function groupsOf(editor: EditorModel, test: (command: Command) => boolean): CommandGroup[] {
  const listed = forOpenView(editor, Object.values<Command>(COMMANDS)).filter(
    (command) => isOffered(command, editor) && test(command),
  );
  return GROUPS.map((name) => ({ name, commands: listed.filter(({ group }) => group === name) })).filter(
    ({ commands }) => commands.length > 0,
  );
}

export function menuGroups(editor: EditorModel): CommandGroup[] {
  return groupsOf(editor, ({ keyOnly }) => !keyOnly);
}

/** With nothing selected, the menu is about the canvas. */
export function contextGroups(editor: EditorModel): CommandGroup[] {
  const { selectAll, zoomToFit, toggleGrid, toggleRulers } = COMMANDS;
  const general =
    editor.state.selection.length === 0
      ? forOpenView(editor, [selectAll, zoomToFit, toggleGrid, toggleRulers])
      : [];
  return groupsOf(
    editor,
    (command) => (command.contextual || general.includes(command)) && canRun(command, editor),
  );
}

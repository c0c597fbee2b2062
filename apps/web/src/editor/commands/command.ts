import { EditError } from "@tautline/document";
import { GeometryError } from "@tautline/geometry";
import type { LucideIcon } from "lucide-react";
import type { EditorModel } from "../model/editor-model.ts";
import type { Toggle } from "../model/preferences.ts";
import type { ToolId } from "../tools/tools.ts";

/** In the order in which the palette and the shortcut sheet list them. */
export const GROUPS = [
  "Project",
  "Tools",
  "Edit",
  "Curve",
  "Points",
  "Surface",
  "Arrange",
  "View",
  "Mathematics",
  "Help",
] as const;

/** The toolbar's places. Tools on one shelf share a button that opens the others. */
export const SHELVES = [
  "select",
  "hand",
  "pull",
  "pen",
  "sketch",
  "hang",
  "shape",
  "cut",
  "refine",
  "revolve",
  "comment",
  "space",
] as const;

export interface Command {
  readonly label: string;
  readonly group: (typeof GROUPS)[number];
  readonly icon?: LucideIcon;
  readonly shelf?: (typeof SHELVES)[number];
  /** Such as "Mod+Shift+Z", where Mod is Ctrl or ⌘. The first is the one that is shown. */
  readonly keys?: readonly string[];
  /** A viewer does not have it. */
  readonly edits?: boolean;
  /** The context menu offers it whenever it can run. */
  readonly contextual?: boolean;
  /** It makes sense only as a key, so the palette and the menus leave it out. */
  readonly keyOnly?: boolean;
  /** Whether this person has it at all, where `edits` does not say. */
  offered?(editor: EditorModel): boolean;
  /** Must be quick: panels ask on every change of the editor's state. */
  enabled?(editor: EditorModel): boolean;
  active?(editor: EditorModel): boolean;
  run(editor: EditorModel): void;
}

export function isOffered(command: Command, editor: EditorModel): boolean {
  return !(command.edits && editor.state.readOnly) && (command.offered?.(editor) ?? true);
}

export function canRun(command: Command, editor: EditorModel): boolean {
  return isOffered(command, editor) && (command.enabled?.(editor) ?? true);
}

/** Runs the command if it can run. If the geometry or the document refuses, tells the user why. */
export function runCommand(command: Command, editor: EditorModel): void {
  if (!canRun(command, editor)) return;
  try {
    command.run(editor);
  } catch (error) {
    if (!(error instanceof GeometryError || error instanceof EditError)) throw error;
    editor.notify(error.message);
  }
}

type Look = Pick<Command, "label" | "icon" | "keys" | "edits" | "shelf">;

export function toolCommand(tool: ToolId, look: Look): Command {
  return {
    ...look,
    group: "Tools",
    active: (editor) => editor.state.tool === tool,
    run: (editor) => editor.setTool(tool),
  };
}

export function toggleCommand(name: Toggle, look: Look & Pick<Command, "group">): Command {
  return {
    ...look,
    active: ({ state }) => state.preferences[name],
    run: (editor) => editor.prefer({ [name]: !editor.state.preferences[name] }),
  };
}

import type { Command } from "../../editor/commands/command.ts";
import type { EditorModel, EditorState } from "../../editor/model/editor-model.ts";
import { inSpace, type SpaceTool, spaceTool } from "../state.ts";

/** Nothing in 2D, or while the hand is in use. */
export function toolInSpace(state: EditorState): SpaceTool | undefined {
  return inSpace.read(state) && state.tool === "select" ? spaceTool.read(state) : undefined;
}

/** Whether the pointer chooses and moves. It does not while a new shape waits for its dimensions. */
export function usesGizmo(state: EditorState): boolean {
  return toolInSpace(state) === "select" && !("recipe" in state.toolState);
}

/** A tool of the 2D canvas that stands for one of the 3D view while that is open. */
export function alsoInSpace(command: Command, tool: SpaceTool): Command {
  return {
    ...command,
    active: (editor) =>
      inSpace.read(editor.state) ? toolInSpace(editor.state) === tool : Boolean(command.active?.(editor)),
    run: (editor) => (inSpace.read(editor.state) ? takeSpaceTool(editor, tool) : command.run(editor)),
  };
}

export function takeSpaceTool(editor: EditorModel, tool: SpaceTool): void {
  editor.setTool("select");
  spaceTool.write(editor, tool);
}

import { deleteShapes } from "@tautline/document";
import { MousePointer2, Trash2 } from "lucide-react";
import { type Command, toolCommand } from "../commands/command.ts";

export const SELECTION_COMMANDS = {
  select: toolCommand("select", { label: "Select", icon: MousePointer2, keys: ["V"], shelf: "select" }),
  delete: {
    label: "Delete",
    group: "Edit",
    icon: Trash2,
    keys: ["Delete", "Backspace"],
    edits: true,
    contextual: true,
    enabled: ({ state }) => state.selection.length > 0,
    run: (editor) => editor.apply((draft) => deleteShapes(draft, editor.state.selection)),
  },
  selectAll: {
    label: "Select all",
    group: "Edit",
    keys: ["Mod+A"],
    run: (editor) =>
      editor.select(
        editor.design.shapes.filter((shape) => !shape.hidden && !shape.locked).map(({ id }) => id),
      ),
  },
} satisfies Record<string, Command>;

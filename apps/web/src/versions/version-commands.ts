import { BookmarkPlus, History } from "lucide-react";
import { rightPanel, toggleRightPanel } from "../editor/chrome/right-panel.ts";
import type { Command } from "../editor/commands/command.ts";
import { backToLive, nameWanted, settle } from "./history-state.ts";

export const VERSION_COMMANDS = {
  history: {
    label: "Version history",
    group: "Project",
    icon: History,
    active: ({ state }) => state.preferences.panels && rightPanel.read(state) === "history",
    run(editor) {
      // The inspector makes way, and would take a half-typed field with it.
      settle(editor);
      toggleRightPanel(editor, "history");
    },
  },
  saveVersion: {
    label: "Save a version",
    group: "Project",
    icon: BookmarkPlus,
    keys: ["Mod+S", "Mod+Alt+S"],
    edits: true,
    run(editor) {
      settle(editor);
      backToLive(editor);
      rightPanel.write(editor, "history");
      editor.prefer({ panels: true });
      nameWanted.write(editor, true);
    },
  },
} satisfies Record<string, Command>;

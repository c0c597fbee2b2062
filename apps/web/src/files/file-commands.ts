import { Download, FileInput } from "lucide-react";
import type { Command } from "../editor/commands/command.ts";
import { defineSlice } from "../editor/model/slice.ts";
import { settle } from "../versions/history-state.ts";
import { chooseFiles } from "./import/import-files.ts";
import { importIntoEditor } from "./import/into-editor.ts";

export const exportOpen = defineSlice(false);

export const FILE_COMMANDS = {
  importFiles: {
    label: "Import…",
    group: "Project",
    icon: FileInput,
    keys: ["Mod+I"],
    edits: true,
    run: (editor) => chooseFiles((files) => importIntoEditor(editor, files)),
  },
  exportFile: {
    label: "Export…",
    group: "Project",
    icon: Download,
    keys: ["Mod+Shift+E"],
    run(editor) {
      settle(editor);
      exportOpen.write(editor, true);
    },
  },
} satisfies Record<string, Command>;

import { Shapes } from "lucide-react";
import type { Command } from "../commands/command.ts";
import { defineSlice } from "../model/slice.ts";

export const galleryOpen = defineSlice(false);

export const EXAMPLE_COMMANDS = {
  insertExample: {
    label: "Insert an example…",
    group: "Edit",
    icon: Shapes,
    edits: true,
    run: (editor) => galleryOpen.write(editor, true),
  },
} satisfies Record<string, Command>;

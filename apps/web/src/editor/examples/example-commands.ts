import { Shapes } from "lucide-react";
import { inSpace } from "../../space/state.ts";
import type { Command } from "../commands/command.ts";
import { defineSlice } from "../model/slice.ts";

export const galleryOpen = defineSlice(false);

export const EXAMPLE_COMMANDS = {
  insertExample: {
    label: "Insert an example…",
    group: "Edit",
    icon: Shapes,
    edits: true,
    run(editor) {
      // The gallery stands on the 2D canvas. An example in space opens the 3D view again.
      inSpace.write(editor, false);
      galleryOpen.write(editor, true);
    },
  },
} satisfies Record<string, Command>;

import {
  ArrowDown,
  ArrowUp,
  BringToFront,
  Eye,
  EyeOff,
  Lock,
  LockOpen,
  Pencil,
  SendToBack,
} from "lucide-react";
import type { Command } from "../commands/command.ts";
import { flag, renaming, restack } from "./layer-edits.ts";
import { summaryOf } from "./selection-summary.ts";

type Look = Pick<Command, "label" | "icon" | "keys">;
type Flag = "hidden" | "locked";

const ARRANGING = { group: "Arrange", edits: true } as const;

function stackCommand(to: Parameters<typeof restack>[1], look: Look): Command {
  return {
    ...ARRANGING,
    ...look,
    contextual: true,
    enabled: ({ state }) => state.selection.length > 0,
    run: (editor) => restack(editor, to),
  };
}

function flagCommand(name: Flag, value: boolean, look: Look): Command {
  return {
    ...ARRANGING,
    ...look,
    contextual: true,
    enabled(editor) {
      const summary = summaryOf(editor);
      return value ? summary[name] < summary.count : summary[name] > 0;
    },
    run: (editor) => flag(editor, editor.state.selection, { [name]: value }),
  };
}

function clearCommand(name: Flag, look: Look): Command {
  return {
    ...ARRANGING,
    ...look,
    run(editor) {
      const ids = editor.design.shapes.filter((shape) => shape[name]).map(({ id }) => id);
      if (ids.length > 0) flag(editor, ids, { [name]: false });
      else editor.notify(`No shape is ${name}.`);
    },
  };
}

export const LAYER_COMMANDS = {
  rename: {
    label: "Rename",
    group: "Edit",
    icon: Pencil,
    keys: ["F2"],
    edits: true,
    contextual: true,
    enabled: (editor) => editor.onlyShape !== undefined,
    run(editor) {
      editor.state.toolState.finish?.();
      editor.prefer({ panels: true, layersPanel: true });
      renaming.write(editor, editor.onlyShape?.id);
    },
  },
  bringToFront: stackCommand("front", { label: "Bring to front", icon: BringToFront, keys: ["]"] }),
  bringForward: stackCommand("forward", { label: "Bring forward", icon: ArrowUp, keys: ["Mod+]"] }),
  sendBackward: stackCommand("backward", { label: "Send backward", icon: ArrowDown, keys: ["Mod+["] }),
  sendToBack: stackCommand("back", { label: "Send to back", icon: SendToBack, keys: ["["] }),
  hide: flagCommand("hidden", true, { label: "Hide", icon: EyeOff, keys: ["Mod+Shift+H"] }),
  show: flagCommand("hidden", false, { label: "Show", icon: Eye, keys: ["Mod+Shift+H"] }),
  lock: flagCommand("locked", true, { label: "Lock", icon: Lock, keys: ["Mod+Shift+L"] }),
  unlock: flagCommand("locked", false, { label: "Unlock", icon: LockOpen, keys: ["Mod+Shift+L"] }),
  showAll: clearCommand("hidden", { label: "Show all shapes", icon: Eye }),
  unlockAll: clearCommand("locked", { label: "Unlock all shapes", icon: LockOpen }),
} satisfies Record<string, Command>;

import { SELECTION_COMMANDS } from "../selection/selection-commands.ts";
import { DRAWING_COMMANDS } from "../tools/drawing-commands.ts";
import type { Command } from "./command.ts";
import { GESTURE_COMMANDS } from "./gesture-commands.ts";
import { VIEW_COMMANDS } from "./view-commands.ts";

/** Everything that a key, a button, a menu or the palette can do. Of those on one key, the first that can run does. */
export const COMMANDS = {
  ...GESTURE_COMMANDS,
  ...SELECTION_COMMANDS,
  ...DRAWING_COMMANDS,
  ...VIEW_COMMANDS,
} satisfies Record<string, Command>;

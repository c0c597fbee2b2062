import type { Command } from "../editor/commands/command.ts";

export const SPACE_VIEW_COMMANDS = {} satisfies Record<string, Command>;

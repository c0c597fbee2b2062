import type { Command } from "../editor/commands/command.ts";

export const VERSION_COMMANDS = {} satisfies Record<string, Command>;

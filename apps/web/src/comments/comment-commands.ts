import type { Command } from "../editor/commands/command.ts";

export const COMMENT_COMMANDS = {} satisfies Record<string, Command>;

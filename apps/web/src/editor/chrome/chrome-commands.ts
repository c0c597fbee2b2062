import type { Command } from "../commands/command.ts";

export const CHROME_COMMANDS = {} satisfies Record<string, Command>;

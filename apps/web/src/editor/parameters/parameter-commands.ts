import type { Command } from "../commands/command.ts";

export const PARAMETER_COMMANDS = {} satisfies Record<string, Command>;

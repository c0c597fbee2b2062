import type { Command } from "../commands/command.ts";

export const OPERATION_COMMANDS = {} satisfies Record<string, Command>;

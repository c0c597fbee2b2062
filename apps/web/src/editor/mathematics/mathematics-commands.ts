import type { Command } from "../commands/command.ts";

export const MATHEMATICS_COMMANDS = {} satisfies Record<string, Command>;

import type { Command } from "../commands/command.ts";

export const LAYER_COMMANDS = {} satisfies Record<string, Command>;

import type { Command } from "../editor/commands/command.ts";

export const SURFACE_COMMANDS = {} satisfies Record<string, Command>;

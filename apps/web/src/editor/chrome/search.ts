import type { Command } from "../commands/command.ts";

/** "bezier" finds "Bézier". */
function wordsOf(text: string): string[] {
  const plain = text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** 0 if some typed word is in neither the label nor the group; otherwise higher for a closer match. */
function scoreOf({ label, group }: Command, typed: readonly string[]): number {
  const words = wordsOf(label);
  const [whole, query] = [words.join(" "), typed.join(" ")];
  if (whole === query) return 4;
  if (whole.startsWith(query)) return 3;
  if (typed.every((part) => words.some((word) => word.startsWith(part)))) return 2;
  return typed.every((part) => `${whole} ${group.toLowerCase()}`.includes(part)) ? 1 : 0;
}

/** The commands that match, the closest first. */
export function searchCommands(commands: readonly Command[], query: string): Command[] {
  const typed = wordsOf(query);
  if (typed.length === 0) return [];
  return commands
    .map((command) => ({ command, score: scoreOf(command, typed) }))
    .filter(({ score }) => score > 0)
    .sort((one, other) => other.score - one.score)
    .map(({ command }) => command);
}

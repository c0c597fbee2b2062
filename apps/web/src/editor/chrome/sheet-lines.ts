import type { Command } from "../commands/command.ts";

export interface SheetLine {
  readonly label: string;
  /** Keys, written as a command's are. */
  readonly hold?: string;
  readonly motion?: string;
}

/** One line for each key, and one for all four arrows. Commands that are only keys come last. */
export function sheetLines(commands: readonly Command[]): SheetLine[] {
  const labels = new Map<string, Set<string>>();
  const ordered = commands.toSorted((a, b) => Number(a.keyOnly ?? false) - Number(b.keyOnly ?? false));
  for (const { label, keys: [chord] = [] } of ordered) {
    if (!chord) continue;
    const hold = chord.replace(/Arrow\w+$/, "Arrows");
    const words = hold === chord ? label : label.replace(/ (left|right|up|down)\b/, "");
    labels.set(hold, (labels.get(hold) ?? new Set<string>()).add(words));
  }
  return [...labels].map(([hold, words]) => ({ label: [...words].join(" / "), hold }));
}

import type { EditorModel } from "../model/editor-model.ts";
import { type Command, canRun, runCommand } from "./command.ts";
import { COMMANDS } from "./commands.ts";

/** True if a field, a menu or a dialog has the keyboard, or a button that the key would press. */
export function belongsToControl({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest("input, textarea, [role=dialog], [role=menu], [role=listbox]")) return true;
  return (key === "Enter" || key === " ") && target.closest("button, a") !== null;
}

function chordOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // Shift turns a digit into a sign, and other scripts have no Latin letters; the key's place then names it.
  const byPlace = /^Digit/.test(code) ? shiftKey : /^Key/.test(code) && !/^[ -~]$/.test(key);
  const name = byPlace ? code.slice(-1) : key.length === 1 ? key.toUpperCase() : key;
  return [(ctrlKey || metaKey) && "Mod", altKey && "Alt", shiftKey && "Shift", name]
    .filter(Boolean)
    .join("+");
}

export function shortcutOf({ keys: [first] = [] }: Command): string | undefined {
  return first?.replace("Mod", /Mac|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl");
}

export function bindKeyboard(editor: EditorModel, signal: AbortSignal): void {
  function run(event: KeyboardEvent): void {
    if (event.defaultPrevented && event.key !== "Escape") return;
    if (belongsToControl(event)) return;
    const chord = chordOf(event);
    const command = Object.values<Command>(COMMANDS).find(
      (one) => one.keys?.includes(chord) && canRun(one, editor),
    );
    if (!command) return;
    event.preventDefault();
    runCommand(command, editor);
  }
  window.addEventListener("keydown", run, { signal });
}

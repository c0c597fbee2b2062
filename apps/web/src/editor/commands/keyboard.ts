import { focusCanvas } from "../chrome/focus.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { chordsOf, formatChord } from "./chords.ts";
import { type Command, canRun, runCommand } from "./command.ts";
import { COMMANDS } from "./commands.ts";

const POPUP = "[role=dialog], [role=menu], [data-radix-popper-content-wrapper]";
const TEXT_FIELD = "textarea, select, input:not([type=checkbox], [type=radio], [type=range], [type=color])";
const PRESSED = "button, a, summary, input";
const STEERED = `input, [role=slider], [role=listbox], [role=tree], [role=grid], [role=radiogroup],
  [role=tablist], [role=combobox]`;
const STEERING_KEY = /^(Arrow|Page|Home$|End$)/;

/** True if a field, a menu or a dialog has the keyboard, or a control that has its own use for this key. */
export function belongsToControl({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest(`${POPUP}, ${TEXT_FIELD}`)) return true;
  if (STEERING_KEY.test(key)) return target.closest(STEERED) !== null;
  return (key === "Enter" || key === " ") && target.closest(PRESSED) !== null;
}

export function shortcutOf({ keys: [first] = [] }: Command): string | undefined {
  return first && formatChord(first);
}

export function bindKeyboard(editor: EditorModel, signal: AbortSignal): void {
  function run(event: KeyboardEvent, commands: readonly Command[] = Object.values(COMMANDS)): void {
    const command = chordsOf(event)
      .flatMap((chord) => commands.filter(({ keys }) => keys?.includes(chord)))
      .find((one) => canRun(one, editor));
    if (!command) return;
    event.preventDefault();
    runCommand(command, editor);
  }

  function handle(event: KeyboardEvent): void {
    const { target, key } = event;
    // A tooltip claims the Escape that closes it, which must still cancel a gesture.
    if (event.isComposing || (event.defaultPrevented && key !== "Escape")) return;
    if (!belongsToControl(event)) run(event);
    else if (target instanceof Element && !target.closest(POPUP)) {
      if (key === "Escape" && target === document.activeElement) focusCanvas();
      else run(event, [COMMANDS.palette]);
    }
  }

  /** A closed drop-down keeps the focus after a choice, and would take a tool's letter for another choice. */
  function forestallTypeahead(event: KeyboardEvent): void {
    const onDropDown = event.target instanceof Element && event.target.matches("button[role=combobox]");
    if (onDropDown && !belongsToControl(event)) run(event);
  }

  window.addEventListener("keydown", handle, { signal });
  window.addEventListener("keydown", forestallTypeahead, { signal, capture: true });
}

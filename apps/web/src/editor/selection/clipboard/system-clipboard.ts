import { ClipboardPaste, Copy, Scissors } from "lucide-react";
import { importIntoEditor } from "../../../files/import/into-editor.ts";
import { type Command, canRun, runCommand } from "../../commands/command.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { deleteUnlocked, pasteText, selectionText } from "./transfer.ts";

/** What this tab last copied, for the menu's Paste where the browser lets no script read the clipboard. */
let lastCopied: string | undefined;

export function writeSystem(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // A page on plain HTTP has no clipboard API, yet may still ask for a copy event.
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied ? Promise.resolve() : Promise.reject(new Error("The copy was refused."));
}

function copy(editor: EditorModel, write: (text: string) => void): void {
  editor.state.toolState.finish?.();
  lastCopied = selectionText(editor);
  write(lastCopied);
}

function cut(editor: EditorModel, write: (text: string) => void): void {
  copy(editor, write);
  const copied = editor.selectedShapes.filter(({ unreadable }) => unreadable === undefined);
  deleteUnlocked(
    editor,
    copied.map(({ id }) => id),
  );
}

function writerFor(editor: EditorModel): (text: string) => void {
  return (text) =>
    writeSystem(text).catch(() =>
      editor.notify("The browser refused the clipboard. Paste in this tab's menu still works."),
    );
}

async function pasteFromMenu(editor: EditorModel): Promise<void> {
  const text = (await navigator.clipboard?.readText().catch(() => undefined)) ?? lastCopied;
  if (text === undefined) editor.notify("The browser keeps the clipboard from menus. Press Ctrl+V or ⌘V.");
  else runCommand({ ...CLIPBOARD_COMMANDS.paste, run: () => pasteText(editor, text) }, editor);
}

function paste(editor: EditorModel, data: DataTransfer): void {
  const text = data.getData("image/svg+xml") || data.getData("text/plain");
  // A spreadsheet puts a picture of the cells beside their text, and a file manager the name beside the file.
  const files = [...data.files].filter(
    ({ type }) => text === "" || !/^image\/(png|jpeg|tiff|bmp)$/.test(type),
  );
  if (files.length > 0) importIntoEditor(editor, files);
  else pasteText(editor, text);
}

const hasSelection = ({ state }: EditorModel): boolean => state.selection.length > 0;

export const CLIPBOARD_COMMANDS = {
  cut: {
    label: "Cut",
    group: "Edit",
    icon: Scissors,
    keys: ["Mod+X"],
    edits: true,
    contextual: true,
    enabled: hasSelection,
    run: (editor) => cut(editor, writerFor(editor)),
  },
  copy: {
    label: "Copy",
    group: "Edit",
    icon: Copy,
    keys: ["Mod+C"],
    contextual: true,
    enabled: hasSelection,
    run: (editor) => copy(editor, writerFor(editor)),
  },
  paste: {
    label: "Paste",
    group: "Edit",
    icon: ClipboardPaste,
    keys: ["Mod+V"],
    edits: true,
    contextual: true,
    run: (editor): void => void pasteFromMenu(editor),
  },
} satisfies Record<string, Command>;

function isForText({ target, type, defaultPrevented }: ClipboardEvent): boolean {
  const inControl = target instanceof Element && target.closest("input, textarea, [role=dialog]") !== null;
  const inField = document.activeElement?.matches("input, textarea");
  // A selection inside a field lingers after the field is left, and counts as collapsed.
  const hasText = type !== "paste" && getSelection()?.isCollapsed === false;
  const onCanvas = document.activeElement instanceof HTMLCanvasElement;
  return defaultPrevented || (!onCanvas && (inControl || inField || hasText));
}

/** Gives the page's cut, copy and paste events to this editor, until `signal` aborts. */
export function bindClipboard(editor: EditorModel, signal: AbortSignal): void {
  // The table's keys would prevent the browser's own events, which need no permission.
  function letThrough(event: KeyboardEvent): void {
    const { key, code, ctrlKey, metaKey, shiftKey, altKey } = event;
    const letter = /^[ -~]$/.test(key) ? key : code.replace("Key", "");
    const isClipboardKey = (ctrlKey || metaKey) && !shiftKey && !altKey && /^[cxv]$/i.test(letter);
    if (isClipboardKey) event.stopPropagation();
  }

  function handle(event: ClipboardEvent): void {
    const { clipboardData: data } = event;
    const type = event.type as keyof typeof CLIPBOARD_COMMANDS;
    if (!data || isForText(event) || !canRun(CLIPBOARD_COMMANDS[type], editor)) return;
    event.preventDefault();
    const write = (text: string): void => data.setData("text/plain", text);
    const run = (): void => (type === "paste" ? paste(editor, data) : { cut, copy }[type](editor, write));
    runCommand({ ...CLIPBOARD_COMMANDS[type], run }, editor);
  }

  window.addEventListener("keydown", letThrough, { signal, capture: true });
  for (const type of ["cut", "copy", "paste"] as const) window.addEventListener(type, handle, { signal });
}

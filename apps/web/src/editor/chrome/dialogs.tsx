import type { ReactNode } from "react";
import { useEditorValue } from "../editor-context.ts";
import { Palette } from "./palette.tsx";
import { openDialog } from "./popups.ts";
import { ShortcutSheet } from "./shortcut-sheet.tsx";

const DIALOGS = { palette: Palette, shortcuts: ShortcutSheet };

export function Dialogs(): ReactNode {
  const name = useEditorValue(openDialog.read);
  const Open = name && DIALOGS[name];
  return Open && <Open />;
}

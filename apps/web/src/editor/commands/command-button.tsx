import type { ReactNode } from "react";
import { IconButton } from "../../ui/button.tsx";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { type Command, canRun, runCommand } from "./command.ts";
import { shortcutOf } from "./keyboard.ts";

export function CommandButton({ command }: { command: Command }): ReactNode {
  const editor = useEditor();
  const enabled = useEditorValue(() => canRun(command, editor));
  const active = useEditorValue(() => command.active?.(editor));
  return (
    <IconButton
      label={command.label}
      shortcut={shortcutOf(command)}
      pressed={active}
      disabled={!enabled}
      onClick={() => runCommand(command, editor)}
    >
      {command.icon && <command.icon />}
    </IconButton>
  );
}

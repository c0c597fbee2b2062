import type { ComponentProps, ReactNode } from "react";
import { IconButton } from "../../ui/button.tsx";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { type Command, canRun, runCommand } from "./command.ts";
import { shortcutOf } from "./keyboard.ts";

interface CommandButtonProps extends Partial<ComponentProps<typeof IconButton>> {
  command: Command;
}

export function CommandButton({ command, onClick, ...props }: CommandButtonProps): ReactNode {
  const editor = useEditor();
  const enabled = useEditorValue(() => canRun(command, editor));
  const active = useEditorValue(() => command.active?.(editor));
  return (
    <IconButton
      label={command.label}
      shortcut={shortcutOf(command)}
      pressed={active}
      {...props}
      disabled={!enabled}
      onClick={(event) => {
        onClick?.(event);
        runCommand(command, editor);
      }}
    >
      {command.icon && <command.icon />}
    </IconButton>
  );
}

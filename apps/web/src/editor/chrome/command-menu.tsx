import {
  Check,
  ChevronRight,
  Eye,
  Folder,
  GitCommitHorizontal,
  Layers2,
  type LucideIcon,
  MousePointer2,
  Pencil,
  Sigma,
  Spline,
} from "lucide-react";
import { DropdownMenu as Radix } from "radix-ui";
import { type ComponentProps, type ReactNode, useRef } from "react";
import styles from "../../ui/menu.module.css";
import { type Command, canRun, runCommand } from "../commands/command.ts";
import { shortcutOf } from "../commands/keyboard.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { returnFocus } from "./focus.ts";
import type { CommandGroup } from "./listing.ts";

/** The open part of a menu. Escape goes back to its button; a choice gives the keys to the canvas. */
export function MenuContent(props: ComponentProps<typeof Radix.Content>): ReactNode {
  const escaped = useRef(false);
  return (
    <Radix.Portal>
      <Radix.Content
        className={styles.menu}
        align="start"
        sideOffset={10}
        collisionPadding={8}
        loop
        onContextMenu={(event) => event.preventDefault()}
        onEscapeKeyDown={() => {
          escaped.current = true;
        }}
        onCloseAutoFocus={(event) => {
          if (!escaped.current) {
            event.preventDefault();
            returnFocus();
          }
          escaped.current = false;
        }}
        {...props}
      />
    </Radix.Portal>
  );
}

/** What a row of a menu or of the palette shows. */
export function CommandLabel({ command, active }: { command: Command; active?: boolean }): ReactNode {
  const shortcut = shortcutOf(command);
  return (
    <>
      <span className={styles.icon}>{command.icon && <command.icon />}</span>
      <span className={styles.label}>{command.label}</span>
      {active && <Check className={styles.tick} />}
      {shortcut && (
        <span className={styles.shortcut} aria-hidden="true">
          {shortcut}
        </span>
      )}
    </>
  );
}

function CommandItem({ command }: { command: Command }): ReactNode {
  const editor = useEditor();
  const enabled = useEditorValue(() => canRun(command, editor));
  const active = useEditorValue(() => command.active?.(editor));
  const item = {
    className: styles.item,
    disabled: !enabled,
    onSelect: () => runCommand(command, editor),
    children: <CommandLabel command={command} active={active} />,
  };
  return active === undefined ? <Radix.Item {...item} /> : <Radix.CheckboxItem {...item} checked={active} />;
}

export function CommandItems({ commands }: { commands: readonly Command[] }): ReactNode {
  return commands.map((command) => <CommandItem key={command.label} command={command} />);
}

const GROUP_ICONS: Partial<Record<Command["group"], LucideIcon>> = {
  Project: Folder,
  Tools: MousePointer2,
  Edit: Pencil,
  Curve: Spline,
  Points: GitCommitHorizontal,
  Arrange: Layers2,
  View: Eye,
  Mathematics: Sigma,
};

export function Submenu({ name, commands }: CommandGroup): ReactNode {
  const Icon = GROUP_ICONS[name];
  return (
    <Radix.Sub>
      <Radix.SubTrigger className={styles.item}>
        <span className={styles.icon}>{Icon && <Icon />}</span>
        <span className={styles.label}>{name}</span>
        <ChevronRight className={styles.more} />
      </Radix.SubTrigger>
      <Radix.Portal>
        <Radix.SubContent className={styles.menu} sideOffset={6} alignOffset={-4} collisionPadding={8} loop>
          <CommandItems commands={commands} />
        </Radix.SubContent>
      </Radix.Portal>
    </Radix.Sub>
  );
}

export function MenuSeparator(): ReactNode {
  return <Radix.Separator className={styles.separator} />;
}

import { Command as Cmdk } from "cmdk";
import { Search } from "lucide-react";
import { Dialog, VisuallyHidden } from "radix-ui";
import { type ReactNode, useState } from "react";
import { flushSync } from "react-dom";
import menu from "../../ui/menu.module.css";
import { type Command, canRun, runCommand } from "../commands/command.ts";
import { COMMANDS } from "../commands/commands.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { CommandLabel } from "./command-menu.tsx";
import styles from "./dialogs.module.css";
import { menuGroups } from "./listing.ts";
import { Modal } from "./modal.tsx";
import { openDialog } from "./popups.ts";
import { searchCommands } from "./search.ts";

function Item({ command }: { command: Command }): ReactNode {
  const editor = useEditor();
  const enabled = useEditorValue(() => canRun(command, editor));
  const active = useEditorValue(() => command.active?.(editor));

  function choose(): void {
    // Closed first, so that the command is free to move the focus.
    flushSync(() => openDialog.write(editor, undefined));
    runCommand(command, editor);
  }

  return (
    <Cmdk.Item
      className={menu.item}
      value={idOf(command)}
      disabled={!enabled}
      aria-checked={active}
      onSelect={choose}
    >
      <CommandLabel command={command} active={active} />
    </Cmdk.Item>
  );
}

function idOf({ group, label }: Command): string {
  return `${group}: ${label}`;
}

function itemsOf(commands: readonly Command[]): ReactNode {
  return commands.map(
    (command) => command !== COMMANDS.palette && <Item key={idOf(command)} command={command} />,
  );
}

export function Palette(): ReactNode {
  const editor = useEditor();
  const [query, setQuery] = useState("");
  const groups = menuGroups(editor);
  const found = searchCommands(
    groups.flatMap(({ commands }) => commands),
    query,
  ).sort((one, other) => Number(canRun(other, editor)) - Number(canRun(one, editor)));

  return (
    <Modal className={styles.palette}>
      <VisuallyHidden.Root>
        <Dialog.Title>Command palette</Dialog.Title>
      </VisuallyHidden.Root>
      <Cmdk
        label="Find a command"
        shouldFilter={false}
        vimBindings={false}
        loop
        onKeyDown={(event) => {
          if (event.key.toLowerCase() !== "k" || !(event.ctrlKey || event.metaKey)) return;
          event.preventDefault();
          openDialog.write(editor, undefined);
        }}
      >
        <div className={styles.search}>
          <Search />
          <Cmdk.Input placeholder="Find a command…" value={query} onValueChange={setQuery} />
        </div>
        <Cmdk.List className={styles.results} label="Commands">
          {query.trim()
            ? itemsOf(found)
            : groups.map(({ name, commands }) => (
                <Cmdk.Group key={name} heading={name}>
                  {itemsOf(commands)}
                </Cmdk.Group>
              ))}
        </Cmdk.List>
        <Cmdk.Empty className={styles.nothing} role="status">
          No command has those words.
        </Cmdk.Empty>
      </Cmdk>
    </Modal>
  );
}

import { DropdownMenu as Radix } from "radix-ui";
import { type ReactNode, useEffect, useState } from "react";
import { useEditor, useEditorValue } from "../editor-context.ts";
import type { Vec } from "../model/box.ts";
import { CommandItems, MenuContent, MenuSeparator, Submenu } from "./command-menu.tsx";
import { bindContextMenu } from "./context-trigger.ts";
import { returnFocus } from "./focus.ts";
import { type CommandGroup, contextGroups } from "./listing.ts";
import { contextMenuPlace } from "./popups.ts";

/** Edit stays in sight, and so does a group too small to be worth a submenu. */
function staysOpen({ name, commands }: CommandGroup): boolean {
  return name === "Edit" || commands.length <= 3;
}

function OpenMenu({ place: [left, top] }: { place: Vec }): ReactNode {
  const editor = useEditor();
  const [groups] = useState(() => contextGroups(editor));
  const [opener] = useState(() => document.activeElement);
  const folded = groups.filter((group) => !staysOpen(group));
  const [first, ...rest] = groups.filter(staysOpen);
  return (
    <Radix.Root open modal={false} onOpenChange={() => contextMenuPlace.write(editor, undefined)}>
      <Radix.Trigger asChild>
        <span style={{ position: "fixed", left, top }} aria-hidden="true" />
      </Radix.Trigger>
      <MenuContent
        aria-label="Context menu"
        aria-labelledby={undefined}
        side="right"
        sideOffset={2}
        onCloseAutoFocus={(event) => {
          event.preventDefault();
          returnFocus(opener);
        }}
      >
        <CommandItems commands={first?.commands ?? []} />
        {first && folded.length > 0 && <MenuSeparator />}
        {folded.map((group) => (
          <Submenu key={group.name} {...group} />
        ))}
        {rest.map(({ name, commands }) => (
          <Radix.Group key={name}>
            <MenuSeparator />
            <CommandItems commands={commands} />
          </Radix.Group>
        ))}
      </MenuContent>
    </Radix.Root>
  );
}

export function ContextMenu(): ReactNode {
  const editor = useEditor();
  const place = useEditorValue(contextMenuPlace.read);

  useEffect(() => {
    const mounted = new AbortController();
    bindContextMenu(editor, mounted.signal);
    return () => mounted.abort();
  }, [editor]);

  return place && <OpenMenu key={String(place)} place={place} />;
}

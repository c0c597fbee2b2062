import { Menu } from "lucide-react";
import { DropdownMenu as Radix } from "radix-ui";
import type { ReactNode } from "react";
import { IconButton } from "../../ui/button.tsx";
import { useEditor } from "../editor-context.ts";
import { CommandItems, MenuContent, MenuSeparator, Submenu } from "./command-menu.tsx";
import { menuGroups } from "./listing.ts";

function Groups(): ReactNode {
  const groups = menuGroups(useEditor());
  const help = groups.find(({ name }) => name === "Help");
  return (
    <>
      {groups.map((group) => group !== help && <Submenu key={group.name} {...group} />)}
      <MenuSeparator />
      <CommandItems commands={help?.commands ?? []} />
    </>
  );
}

export function MainMenu(): ReactNode {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>
        <IconButton label="Main menu">
          <Menu />
        </IconButton>
      </Radix.Trigger>
      <MenuContent alignOffset={-4} sideOffset={12} style={{ minWidth: 224 }}>
        <Groups />
      </MenuContent>
    </Radix.Root>
  );
}

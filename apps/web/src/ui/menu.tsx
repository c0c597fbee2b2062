"use client";

import type { LucideIcon } from "lucide-react";
import { DropdownMenu as Radix } from "radix-ui";
import { type ReactElement, type ReactNode, useRef } from "react";
import styles from "./menu.module.css";

interface MenuItem {
  label: string;
  Icon: LucideIcon;
  danger?: boolean;
  /** Runs once the menu has closed, so that a dialog it opens can return focus to the menu's button. */
  onSelect: () => void;
}

export function Menu({ trigger, items }: { trigger: ReactElement; items: MenuItem[] }): ReactNode {
  const chosen = useRef<MenuItem>(null);

  function runChosen(): void {
    chosen.current?.onSelect();
    chosen.current = null;
  }

  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className={styles.menu}
          align="end"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={runChosen}
        >
          {items.map((item) => (
            <Radix.Item
              key={item.label}
              className={styles.item}
              data-danger={item.danger || undefined}
              onSelect={() => {
                chosen.current = item;
              }}
            >
              <item.Icon /> {item.label}
            </Radix.Item>
          ))}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

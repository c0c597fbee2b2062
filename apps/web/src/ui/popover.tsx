"use client";

import { X } from "lucide-react";
import { Popover as Radix } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { Button } from "./button.tsx";
import styles from "./popover.module.css";

interface PopoverProps {
  title: string;
  trigger: ReactElement;
  /** Mounted only while the popover is open. */
  children: ReactNode;
}

export function Popover({ title, trigger, children }: PopoverProps): ReactNode {
  return (
    <Radix.Root>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className={styles.popover}
          aria-label={title}
          align="end"
          // Pushed against the window's edge, it covers the inspector cleanly instead of by half.
          alignOffset={-120}
          sideOffset={12}
          collisionPadding={12}
        >
          <h2 className={styles.title}>{title}</h2>
          {children}
          {/* Last, so that focus starts on the content. */}
          <Radix.Close asChild>
            <Button variant="ghost" size="small" className={styles.close} aria-label="Close">
              <X />
            </Button>
          </Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function PopoverNote({ children }: { children: ReactNode }): ReactNode {
  return <p className={styles.note}>{children}</p>;
}

interface PopoverListProps<Item> {
  label: string;
  /** Undefined until they have loaded. */
  items: Item[] | undefined;
  error: Error | undefined;
  empty: string;
  children: (item: Item) => ReactNode;
}

/** The part of a popover that scrolls. */
export function PopoverList<Item extends { id: string }>(props: PopoverListProps<Item>): ReactNode {
  const { label, items, error, empty, children } = props;
  if (!items?.length) {
    return <p className={styles.placeholder}>{error?.message ?? (items ? empty : "Loading…")}</p>;
  }
  return (
    <ul className={styles.list} aria-label={label}>
      {items.map((item) => (
        <li key={item.id}>{children(item)}</li>
      ))}
    </ul>
  );
}

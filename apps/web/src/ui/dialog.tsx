"use client";

import { Dialog as Radix } from "radix-ui";
import { type FormEvent, type ReactNode, useState } from "react";
import { Button } from "./button.tsx";
import styles from "./dialog.module.css";
import { useAction } from "./use-action.ts";

interface DialogProps {
  title: string;
  description: string;
  /** The text of the button that goes ahead. */
  confirm: string;
  danger?: boolean;
  /** The dialog closes when this resolves, and stays open if it rejects. */
  onConfirm: () => Promise<unknown>;
  onClose: () => void;
  children?: ReactNode;
}

/** A modal question, open for as long as it is rendered. */
export function Dialog(props: DialogProps): ReactNode {
  const { title, description, confirm, danger, onConfirm, onClose, children } = props;
  // Radix returns focus to a trigger of its own, which this dialog does not have.
  const [opener] = useState(() => document.activeElement);
  const action = useAction();

  function submit(event: FormEvent): void {
    event.preventDefault();
    action.run(() => onConfirm().then(onClose));
  }

  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className={styles.scrim} />
        <Radix.Content
          className={styles.dialog}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
        >
          <form className={styles.form} onSubmit={submit}>
            <Radix.Title className={styles.title}>{title}</Radix.Title>
            <Radix.Description className={styles.description}>{description}</Radix.Description>
            {children}
            <div className={styles.actions}>
              <Button onClick={onClose}>Cancel</Button>
              <Button type="submit" variant={danger ? "danger" : "primary"} disabled={action.pending}>
                {confirm}
              </Button>
            </div>
          </form>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

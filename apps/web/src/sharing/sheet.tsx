import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { type ReactNode, useState } from "react";
import { Button } from "../ui/button.tsx";
import { classNames } from "../ui/class-names.ts";
import dialog from "../ui/dialog.module.css";
import styles from "./share.module.css";

interface SheetProps {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** A modal in which each change takes effect at once, so there is nothing to confirm. */
export function Sheet({ title, onClose, children }: SheetProps): ReactNode {
  const [opener] = useState(() => document.activeElement);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className={dialog.scrim} />
        <Radix.Content
          className={styles.sheet}
          aria-describedby={undefined}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
        >
          <Radix.Title className={classNames(dialog.title, styles.title)}>{title}</Radix.Title>
          {children}
          <Button variant="ghost" size="small" className={styles.close} aria-label="Close" onClick={onClose}>
            <X />
          </Button>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function Placeholder({ children }: { children: ReactNode }): ReactNode {
  return <p className={styles.placeholder}>{children}</p>;
}

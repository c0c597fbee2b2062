import { X } from "lucide-react";
import { Dialog } from "radix-ui";
import { type ReactNode, useState } from "react";
import { Button } from "../../ui/button.tsx";
import { type Example, isSpatial } from "./example.ts";
import styles from "./examples.module.css";
import { EXAMPLES } from "./examples.ts";
import { wishForSpace } from "./opening.ts";
import { Thumbnail } from "./thumbnail.tsx";

interface GalleryProps {
  onChoose: (example: Example) => void;
  disabled?: boolean;
}

export function Gallery({ onChoose, disabled }: GalleryProps): ReactNode {
  return (
    <ul className={styles.gallery} aria-label="Examples">
      {Object.values(EXAMPLES).map((example) => (
        <li key={example.name}>
          <button type="button" className={styles.card} disabled={disabled} onClick={() => onChoose(example)}>
            <Thumbnail example={example} />
            <strong>{example.name}</strong>
            <span>{example.description}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

interface GalleryDialogProps extends GalleryProps {
  title: string;
  onClose: () => void;
}

/** Open for as long as it is rendered. */
export function GalleryDialog({ title, onClose, onChoose, ...gallery }: GalleryDialogProps): ReactNode {
  const [opener] = useState(() => document.activeElement);
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className={styles.scrim} />
        <Dialog.Content
          className={styles.dialog}
          aria-describedby={undefined}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
        >
          <Dialog.Title className={styles.title}>{title}</Dialog.Title>
          <Gallery
            {...gallery}
            onChoose={(example) => {
              wishForSpace(isSpatial(example.draw()));
              onChoose(example);
            }}
          />
          <Button variant="ghost" size="small" className={styles.close} aria-label="Close" onClick={onClose}>
            <X />
          </Button>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

import { X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { returnFocus } from "../editor/chrome/focus.ts";
import { useEditor } from "../editor/editor-context.ts";
import { IconButton } from "../ui/button.tsx";
import { openThread } from "./comment-state.ts";
import styles from "./comments.module.css";
import { isComposing } from "./composer.tsx";
import { usePinDescription } from "./thread-preview.tsx";
import type { Pin } from "./threads.ts";

const KEEPS_IT_OPEN = "[data-pin], [data-thread], [role=dialog], [role=menu]";

interface CardProps {
  label: string;
  pin: Pin;
  buttons?: ReactNode;
  children: ReactNode;
}

/** What opens beside a pin. Closing it loses nothing, since drafts are kept elsewhere. */
export function Card({ label, pin, buttons, children }: CardProps): ReactNode {
  const editor = useEditor();
  const card = useRef<HTMLDivElement>(null);
  const [opener] = useState(() => document.activeElement);
  const description = usePinDescription(pin);

  useEffect(() => {
    if (!card.current?.contains(document.activeElement)) card.current?.focus({ preventScroll: true });
    function closeFromOutside({ target, button }: PointerEvent): void {
      // A dialog of the card's own has a scrim, which lies outside the editor.
      if (button !== 0 || !(target instanceof Element) || !target.closest("main")) return;
      if (!target.closest(KEEPS_IT_OPEN)) openThread.write(editor, undefined);
    }
    window.addEventListener("pointerdown", closeFromOutside);
    return () => {
      window.removeEventListener("pointerdown", closeFromOutside);
      returnFocus(opener?.closest("[data-thread]"));
    };
  }, [editor, opener]);

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== "Escape" || isComposing(event) || !card.current?.contains(event.target as Node)) return;
    event.stopPropagation();
    openThread.write(editor, undefined);
  }

  return (
    <div
      ref={card}
      className={styles.card}
      role="dialog"
      aria-label={label}
      tabIndex={-1}
      data-card
      onKeyDown={closeOnEscape}
    >
      <header className={styles.header}>
        <h2>{description ?? label}</h2>
        {buttons}
        <IconButton label="Close" size="small" onClick={() => openThread.write(editor, undefined)}>
          <X />
        </IconButton>
      </header>
      {children}
    </div>
  );
}

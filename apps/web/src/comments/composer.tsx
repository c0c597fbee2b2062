import { ArrowUp } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { toast } from "sonner";
import { Button, IconButton } from "../ui/button.tsx";
import styles from "./comments.module.css";
import { readDraft, underWay, useDraft, writeDraft } from "./drafts.ts";
import { COMMENT_LENGTH } from "./threads.ts";

/** Safari ends a composition before the Enter that ended it, which then has only this code to show for it. */
const IME_KEY_CODE = 229;

export function isComposing(event: KeyboardEvent): boolean {
  return event.nativeEvent.isComposing || event.keyCode === IME_KEY_CODE;
}

interface ComposerProps {
  /** Where the text is kept until the server has it. */
  draft: string;
  label: string;
  focused?: boolean;
  send(text: string): Promise<unknown>;
  /** With it, this edits a comment that exists. */
  onDone?(): void;
}

export function Composer({ draft, label, focused, send, onDone }: ComposerProps): ReactNode {
  const text = useDraft(draft);
  const field = useRef<HTMLTextAreaElement>(null);
  const [sending, setSending] = useState(false);
  const [failure, setFailure] = useState<string>();
  const excess = text.length - COMMENT_LENGTH;
  const ready = text.trim() !== "" && excess <= 0 && !sending;

  useLayoutEffect(() => {
    const element = field.current;
    if (!element || !focused) return;
    element.focus({ preventScroll: true });
    element.setSelectionRange(element.value.length, element.value.length);
  }, [focused]);

  async function submit(): Promise<void> {
    if (!ready || underWay.has(draft)) return;
    underWay.add(draft);
    setSending(true);
    setFailure(undefined);
    try {
      await send(text);
      // What was typed while it was on its way stays.
      const now = readDraft(draft);
      if (now === text || !onDone) writeDraft(draft, now.startsWith(text) ? now.slice(text.length) : now);
      if (now === text) onDone?.();
    } catch (error) {
      const message = `Not sent. ${(error as Error).message} Your text is kept.`;
      if (field.current) setFailure(message);
      else toast.error(message);
    } finally {
      underWay.delete(draft);
      setSending(false);
    }
  }

  function discard(): void {
    writeDraft(draft, "");
    onDone?.();
  }

  function sendOnEnter(event: KeyboardEvent): void {
    // A phone's keyboard has no Shift+Enter, so there Enter breaks the line and the button sends.
    if (event.key !== "Enter" || event.shiftKey || isComposing(event) || matchMedia("(hover: none)").matches)
      return;
    event.preventDefault();
    void submit();
  }

  const trouble = excess > 0 ? `Too long by ${excess.toLocaleString("en-GB")} characters.` : failure;
  return (
    <div className={styles.composer}>
      <div className={styles.entry}>
        <div className={styles.growing} data-text={text}>
          <textarea
            ref={field}
            rows={1}
            dir="auto"
            aria-label={label}
            aria-invalid={excess > 0}
            placeholder={label}
            value={text}
            onChange={({ target }) => writeDraft(draft, target.value)}
            onKeyDown={sendOnEnter}
          />
        </div>
        {!onDone && (
          <IconButton
            label="Send"
            variant="primary"
            size="small"
            disabled={!ready}
            onMouseDown={(event) => event.preventDefault()}
            onClick={submit}
          >
            <ArrowUp />
          </IconButton>
        )}
      </div>
      {trouble && (
        <p className={styles.failure} role="alert">
          {trouble}
        </p>
      )}
      {onDone && (
        <div className={styles.choices}>
          <Button size="small" variant="ghost" onClick={discard}>
            Cancel
          </Button>
          <Button size="small" variant="primary" disabled={!ready} onClick={submit}>
            Save
          </Button>
        </div>
      )}
    </div>
  );
}

"use client";

import { type KeyboardEvent, type ReactNode, useState } from "react";
import { TextField, type TextFieldProps } from "./text-field.tsx";

export interface CommitFieldProps extends Omit<TextFieldProps, "value" | "onChange" | "error"> {
  value: string;
  /** Throws to refuse the text; the error's message is shown and the text stays. */
  onCommit: (text: string) => void;
}

/**
 * Edits a value that teammates may change too. It follows `value` until one types, then holds
 * the draft until Enter or blur commits it or Escape drops it.
 */
export function CommitField({ value, onCommit, ...props }: CommitFieldProps): ReactNode {
  const [draft, setDraft] = useState<{ text: string; error?: string }>();

  function commit(): void {
    if (!draft) return;
    try {
      onCommit(draft.text);
      setDraft(undefined);
    } catch (error) {
      setDraft({ text: draft.text, error: error instanceof Error ? error.message : String(error) });
    }
  }

  function handleKey(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === "Enter") commit();
    if (event.key === "Escape") setDraft(undefined);
  }

  return (
    <TextField
      {...props}
      value={draft?.text ?? value}
      error={draft?.error}
      onChange={(event) => setDraft({ text: event.target.value })}
      onFocus={(event) => event.target.select()}
      onBlur={commit}
      onKeyDown={handleKey}
    />
  );
}

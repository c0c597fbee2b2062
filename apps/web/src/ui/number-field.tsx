"use client";

import { type KeyboardEvent, type ReactNode, useState } from "react";
import { formatNumber, parseNumber, stepNumber } from "./number-text.ts";
import { TextField, type TextFieldProps } from "./text-field.tsx";

export interface NumberFieldProps
  extends Omit<TextFieldProps, "value" | "onChange" | "error" | "min" | "max" | "step"> {
  value: number;
  min?: number;
  max?: number;
  /** What the up and down arrows add: ten times as much with Shift, a tenth with Alt. */
  step?: number;
  /** The field stands for several values that differ. */
  mixed?: boolean;
  /** Throws, with advice, if the text is no number. */
  parse?: (text: string) => number;
  /** Throws to refuse the number; the error's message is shown under the field. */
  onCommit: (value: number) => void;
}

const DIRECTIONS: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

function parsePlain(text: string): number {
  const typed = parseNumber(text);
  if (typed === undefined) throw new Error("Enter a number, such as 2.5");
  return typed;
}

/** Shows `value` rounded, and commits only what is typed or stepped, so the rounding is never written. */
export function NumberField({
  value,
  min = -Infinity,
  max = Infinity,
  step = 1,
  mixed = false,
  parse = parsePlain,
  onCommit,
  ...props
}: NumberFieldProps): ReactNode {
  const [typing, setTyping] = useState<{ text: string; error?: string }>();
  const shown = typing?.text ?? (mixed ? "" : formatNumber(value));

  function commit(adjust = (number: number): number => number): void {
    try {
      const wanted = adjust(typing ? parse(typing.text) : value);
      if (wanted < min) throw new Error(`Enter ${formatNumber(min)} or more`);
      if (wanted > max) throw new Error(`Enter ${formatNumber(max)} or less`);
      if (mixed || wanted !== value) onCommit(wanted);
      setTyping(undefined);
    } catch (error) {
      // A refused step leaves no text behind, which leaving the field would commit in place of the value.
      if (typing) setTyping({ text: typing.text, error: (error as Error).message });
    }
  }

  function handleKey(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.nativeEvent.isComposing || props.readOnly) return;
    if (event.key === "Enter" && typing) commit();
    if (event.key === "Escape") setTyping(undefined);
    const direction = DIRECTIONS[event.key];
    if (!direction || (mixed && !typing)) return;
    event.preventDefault();
    const change = direction * step * (event.shiftKey ? 10 : event.altKey ? 0.1 : 1);
    commit((number) => Math.min(max, Math.max(min, stepNumber(number, change))));
  }

  return (
    <TextField
      {...props}
      value={shown}
      placeholder={mixed ? "Mixed" : props.placeholder}
      error={typing?.error}
      onChange={(event) => setTyping({ text: event.target.value })}
      onFocus={(event) => event.target.select()}
      onBlur={() => typing && commit()}
      onKeyDown={handleKey}
    />
  );
}

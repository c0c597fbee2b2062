"use client";

import type { ReactNode } from "react";
import { CommitField, type CommitFieldProps } from "./commit-field.tsx";
import { formatNumber, parseNumber } from "./number-text.ts";

interface NumberFieldProps extends Omit<CommitFieldProps, "value" | "onCommit" | "min" | "max"> {
  value: number;
  min?: number;
  max?: number;
  /** Throws to refuse the number; the error's message is shown under the field. */
  onCommit: (value: number) => void;
}

export function NumberField({ value, min, max, onCommit, ...props }: NumberFieldProps): ReactNode {
  function commit(text: string): void {
    const typed = parseNumber(text);
    if (typed === undefined) throw new Error("Enter a number, such as 2.5");
    if (min !== undefined && typed < min) throw new Error(`Enter ${formatNumber(min)} or more`);
    if (max !== undefined && typed > max) throw new Error(`Enter ${formatNumber(max)} or less`);
    if (typed !== value) onCommit(typed);
  }

  return <CommitField {...props} value={formatNumber(value)} onCommit={commit} />;
}

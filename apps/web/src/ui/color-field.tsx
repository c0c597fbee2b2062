"use client";

import { Popover } from "radix-ui";
import { type CSSProperties, type ReactNode, useMemo } from "react";
import styles from "./color-field.module.css";
import { type ColorEditing, ColorPicker } from "./color-picker.tsx";
import { formatColor, parseColor } from "./color-text.ts";
import { CommitField } from "./commit-field.tsx";
import { NumberField } from "./number-field.tsx";

interface ColorFieldProps extends ColorEditing {
  label: string;
  /** A colour of CSS, "none", or undefined for "Auto". */
  value: string | undefined;
  /** The field stands for several values that differ. */
  mixed?: boolean;
  disabled?: boolean;
}

/** A swatch that opens a picker, the colour as text, and its opacity. */
export function ColorField({ label, value, mixed, disabled, ...editing }: ColorFieldProps): ReactNode {
  const { canBeAuto, onCommit } = editing;
  const color = useMemo(() => (value === undefined ? undefined : parseColor(value)), [value]);
  const word = mixed ? "Mixed" : value === undefined ? "Auto" : value === "none" ? "None" : undefined;

  function commitText(text: string): void {
    const plain = text.trim().toLowerCase();
    const typed = parseColor(plain);
    if (typed) onCommit(formatColor(typed.opacity < 1 ? typed : { ...typed, opacity: color?.opacity || 1 }));
    else if (plain === "none") onCommit("none");
    else if (plain === "" || plain === "auto") onCommit(canBeAuto ? undefined : "none");
    else throw new Error("Enter a colour, such as 0A66FF, teal or none");
  }

  return (
    <Popover.Root>
      <Popover.Anchor className={styles.field}>
        <Popover.Trigger
          className={styles.swatch}
          style={color && ({ "--color": formatColor(color) } as CSSProperties)}
          data-word={word}
          aria-label={`Pick ${label.toLowerCase()} colour`}
          disabled={disabled}
        />
        <CommitField
          className={styles.text}
          label={label}
          value={mixed ? "" : (word ?? color?.hex.slice(1).toUpperCase() ?? value ?? "")}
          placeholder={word}
          disabled={disabled}
          onCommit={commitText}
        />
        {color && (
          <NumberField
            className={styles.opacity}
            label="%"
            aria-label={`${label} opacity`}
            value={Math.round(color.opacity * 100)}
            min={0}
            max={100}
            disabled={disabled}
            onCommit={(percent) => onCommit(formatColor({ ...color, opacity: percent / 100 }))}
          />
        )}
      </Popover.Anchor>
      <Popover.Portal>
        <Popover.Content
          className={styles.picker}
          aria-label={`${label} colour`}
          side={globalThis.innerWidth < 560 ? "top" : "left"}
          align="start"
          sideOffset={20}
          collisionPadding={12}
        >
          <ColorPicker color={color} {...editing} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

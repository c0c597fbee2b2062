"use client";

import { Slider as Radix } from "radix-ui";
import { type ReactNode, useRef } from "react";
import { formatNumber } from "./number-text.ts";
import styles from "./slider.module.css";

interface SliderProps {
  label: string;
  value: number;
  min: number;
  max: number;
  step: number;
  disabled?: boolean;
  /** Every value on the way. */
  onChange: (value: number) => void;
  /** Once after the last `onChange` of a drag or a key press. */
  onCommit: (value: number) => void;
  /** Stands in place of the plain readout: a `NumberField`, for instance. */
  children?: ReactNode;
}

export function Slider({ label, value, onChange, onCommit, children, ...range }: SliderProps): ReactNode {
  // Radix's own commit comes before the change for a key, and never for a drag that ends where it began.
  const drag = useRef<{ last?: number }>(null);

  function change([next = value]: number[]): void {
    onChange(next);
    if (drag.current) drag.current.last = next;
    else onCommit(next);
  }

  function endDrag(): void {
    const last = drag.current?.last;
    drag.current = null;
    if (last !== undefined) onCommit(last);
  }

  return (
    <div className={styles.slider}>
      <span className={styles.label}>{label}</span>
      <div className={styles.readout}>{children ?? formatNumber(value)}</div>
      <Radix.Root
        {...range}
        className={styles.root}
        value={[Math.min(range.max, Math.max(range.min, value))]}
        onValueChange={change}
        onPointerDown={() => {
          drag.current = {};
        }}
        onPointerUp={endDrag}
        onLostPointerCapture={endDrag}
      >
        <Radix.Track className={styles.track}>
          <Radix.Range className={styles.range} />
        </Radix.Track>
        <Radix.Thumb className={styles.thumb} aria-label={label} />
      </Radix.Root>
    </div>
  );
}

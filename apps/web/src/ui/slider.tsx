"use client";

import { Slider as Radix } from "radix-ui";
import { type CSSProperties, type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { formatNumber } from "./number-text.ts";
import styles from "./slider.module.css";

/** The part of the track, on each side of a detent, from which a drag falls into it. */
const DETENT_PULL = 0.025;

interface SliderProps {
  label: string;
  value: number;
  min: number;
  max: number;
  step: number;
  disabled?: boolean;
  /** A marked value that holds a drag for a moment. The track is filled from it. */
  detent?: number;
  /** The greatest value that can be had at present; the track is broken beyond it. */
  reach?: number;
  /** It stands for several values that differ. */
  mixed?: boolean;
  /** What a screen reader says in place of the number. */
  valueText?: string;
  /** Every value on the way. */
  onChange: (value: number) => void;
  /** Once after the last `onChange` of a drag or a key press. */
  onCommit: (value: number) => void;
  /** In place of `onCommit`, if Escape or the system ends a drag, or the slider goes. */
  onCancel?: () => void;
  /** Called when it comes to be hovered, dragged or used by keyboard; what it returns, when that ends. */
  whileInHand?: () => () => void;
  /** Stands in place of the plain readout: a `NumberField`, for instance. */
  children?: ReactNode;
}

export function Slider(props: SliderProps): ReactNode {
  const { label, value, min, max, step, disabled, detent, reach = max, onChange, onCommit, onCancel } = props;
  // Radix's own commit comes before the change for a key, and never for a drag that ends where it began.
  const drag = useRef<{ last?: number; cancelled?: boolean }>(null);
  const [dragged, setDragged] = useState(false);
  const [hovered, setHovered] = useState(false);
  const [keyed, setKeyed] = useState(false);
  const shown = Math.min(max, Math.max(min, value));

  function change([next = value]: number[]): void {
    if (!drag.current) {
      onChange(next);
      onCommit(next);
      return;
    }
    const held = detent !== undefined && Math.abs(next - detent) <= DETENT_PULL * (max - min) ? detent : next;
    if (drag.current.cancelled || held === drag.current.last) return;
    drag.current.last = held;
    onChange(held);
  }

  function endDrag(): void {
    const last = drag.current?.last;
    drag.current = null;
    setDragged(false);
    if (last !== undefined) onCommit(last);
  }

  function cancelDrag(): void {
    if (!onCancel || !drag.current) return;
    const changed = drag.current.last !== undefined;
    drag.current = { cancelled: true };
    if (changed) onCancel();
  }

  const abandon = useEffectEvent(cancelDrag);
  useEffect(() => {
    if (!dragged) return;
    function cancelOnEscape(event: KeyboardEvent): void {
      if (event.key !== "Escape") return;
      event.stopPropagation();
      abandon();
    }
    window.addEventListener("keydown", cancelOnEscape, true);
    return () => {
      window.removeEventListener("keydown", cancelOnEscape, true);
      abandon();
    };
  }, [dragged]);

  const inHand = hovered || dragged || keyed;
  const take = useEffectEvent(() => props.whileInHand?.());
  useEffect(() => (inHand ? take() : undefined), [inHand]);

  const between = (a: number, b: number): CSSProperties => ({
    left: `${(100 * (Math.min(a, b) - min)) / (max - min)}%`,
    width: `${(100 * Math.abs(b - a)) / (max - min)}%`,
  });

  return (
    <div className={styles.slider}>
      <span className={styles.label}>{label}</span>
      <div className={styles.readout}>{props.children ?? formatNumber(value)}</div>
      <Radix.Root
        {...{ min, max, step, disabled }}
        className={styles.root}
        data-mixed={props.mixed || undefined}
        value={[shown]}
        onValueChange={change}
        onPointerDown={() => {
          drag.current = disabled ? null : {};
          setDragged(!disabled);
          setKeyed(false);
        }}
        onPointerUp={endDrag}
        onPointerCancel={cancelDrag}
        onLostPointerCapture={endDrag}
        onPointerEnter={() => setHovered(true)}
        onPointerLeave={() => setHovered(false)}
        onFocus={() => setKeyed(!drag.current)}
        onKeyDown={() => setKeyed(true)}
        onBlur={() => setKeyed(false)}
      >
        <Radix.Track className={styles.track}>
          <span className={styles.usable} style={between(min, reach)} />
          {detent !== undefined && <span className={styles.detent} style={between(detent, detent)} />}
          <span className={styles.range} style={between(detent ?? min, shown)} />
        </Radix.Track>
        <Radix.Thumb className={styles.thumb} aria-label={label} aria-valuetext={props.valueText} />
      </Radix.Root>
    </div>
  );
}

"use client";

import { type CSSProperties, type ReactNode, useEffect, useEffectEvent, useRef } from "react";
import { HexAlphaColorPicker } from "react-colorful";
import { Button } from "./button.tsx";
import styles from "./color-field.module.css";
import { type Color, formatColor, parseColor } from "./color-text.ts";

/** Each but the first and last shows on a light canvas and on a dark one. */
const SWATCHES = {
  Black: "#000000",
  Grey: "#868e96",
  Red: "#e03131",
  Orange: "#f76707",
  Yellow: "#f5b301",
  Green: "#2f9e44",
  Teal: "#0ca6a0",
  Blue: "#1c7ed6",
  Violet: "#7950f2",
  Pink: "#e64980",
  Brown: "#9c6644",
  White: "#ffffff",
};

export interface ColorEditing {
  /** Offers "Auto", which is committed as undefined. */
  canBeAuto?: boolean;
  /** A frame of a drag. `onCommit` or `onCancel` follows. */
  onPreview: (color: string) => void;
  onCancel: () => void;
  onCommit: (color: string | undefined) => void;
}

export function ColorPicker({
  color,
  canBeAuto,
  onPreview,
  onCancel,
  onCommit,
}: ColorEditing & { color?: Color }): ReactNode {
  const dragging = useRef(false);
  const abandon = useEffectEvent(() => dragging.current && onCancel());
  useEffect(() => () => void abandon(), []);

  return (
    <>
      <HexAlphaColorPicker
        color={color ? formatColor(color) : SWATCHES.Blue}
        onChange={(hex) => {
          dragging.current = true;
          onPreview(hex);
        }}
        onChangeEnd={(hex) => {
          dragging.current = false;
          onCommit(formatColor(parseColor(hex) as Color));
        }}
      />
      <div className={styles.swatches}>
        {Object.entries(SWATCHES).map(([name, hex]) => (
          <button
            key={name}
            type="button"
            className={styles.swatch}
            style={{ "--color": hex } as CSSProperties}
            aria-label={name}
            aria-pressed={hex === color?.hex}
            title={name}
            onClick={() => onCommit(formatColor({ hex, opacity: color?.opacity || 1 }))}
          />
        ))}
      </div>
      <div className={styles.choices}>
        {canBeAuto && (
          <Button
            size="small"
            title="Dark on a light canvas, light on a dark one"
            onClick={() => onCommit(undefined)}
          >
            Auto
          </Button>
        )}
        <Button size="small" onClick={() => onCommit("none")}>
          None
        </Button>
      </div>
    </>
  );
}

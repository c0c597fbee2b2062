import { Maximize, Minus, Plus } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import type { Vec } from "../editor/model/box.ts";
import type { Camera, Insets } from "../editor/model/camera.ts";
import { IconButton } from "../ui/button.tsx";
import type { Layer } from "./sheet.ts";
import styles from "./stage.module.css";
import { steer, ZOOM_STEP } from "./steering.ts";
import { Viewport } from "./viewport.ts";

export interface StageProps {
  /** From bottom to top. */
  layers: readonly Layer[];
  /** The drawing's accessible name. */
  label: string;
  /** The ids of shapes to zoom to, whenever they change. */
  focus?: readonly string[];
  /** How much of each side panels cover, in CSS pixels. */
  insets?: Partial<Insets>;
  /** For a view inside something that scrolls: only Ctrl with the wheel, or two fingers, zoom. */
  yieldsScrolling?: boolean;
  onTap?: (screen: Vec, camera: Camera, touch: boolean) => void;
  onViewport?: (viewport: Viewport) => void;
}

const HINTS = { wheel: "Hold Ctrl or ⌘ and scroll to zoom", finger: "Use two fingers to move and zoom" };

/** A canvas that fills its parent, and can be panned and zoomed but not edited. */
export function Stage(props: StageProps): ReactNode {
  const { layers, label, focus, insets, yieldsScrolling = false, onTap, onViewport } = props;
  const { left = 0, right = 0, top = 0, bottom = 0 } = insets ?? {};
  const grid = useRef<HTMLCanvasElement>(null);
  const sheets = useRef<HTMLDivElement>(null);
  const front = useRef<HTMLCanvasElement>(null);
  const [viewport, setViewport] = useState<Viewport>();
  const [hint, setHint] = useState<keyof typeof HINTS>();
  const tapped = useEffectEvent((screen: Vec, camera: Camera, touch: boolean) =>
    onTap?.(screen, camera, touch),
  );

  useEffect(() => {
    if (!grid.current || !sheets.current || !front.current) return;
    const mounted = new AbortController();
    const made = new Viewport(
      { grid: grid.current, sheets: sheets.current, top: front.current },
      mounted.signal,
    );
    steer(
      made,
      front.current,
      { yieldsScrolling, yielded: setHint, tapped: (screen, touch) => tapped(screen, made.camera, touch) },
      mounted.signal,
    );
    setViewport(made);
    return () => mounted.abort();
  }, [yieldsScrolling]);

  useEffect(() => viewport && onViewport?.(viewport), [viewport, onViewport]);
  useEffect(() => viewport?.cover({ left, right, top, bottom }), [viewport, left, right, top, bottom]);
  useEffect(() => viewport?.show(layers), [viewport, layers]);

  // By value, so that a caller may build the list anew on each render.
  const focused = JSON.stringify(focus ?? []);
  useEffect(() => viewport?.fit(JSON.parse(focused)), [viewport, focused]);

  return (
    <div className={styles.stage}>
      <canvas ref={grid} />
      <div ref={sheets} />
      <canvas
        ref={front}
        className={styles.front}
        data-yields={yieldsScrolling || undefined}
        tabIndex={0}
        role="img"
        aria-label={label}
        aria-keyshortcuts="ArrowLeft ArrowRight ArrowUp ArrowDown + - 0"
      />
      {hint && (
        <p className={styles.hint} aria-hidden onAnimationEnd={() => setHint(undefined)}>
          {HINTS[hint]}
        </p>
      )}
      <div className={styles.zoom} style={{ left, bottom }}>
        <IconButton
          label="Zoom out"
          shortcut="-"
          size="small"
          data-extra
          onClick={() => viewport?.zoom(1 / ZOOM_STEP)}
        >
          <Minus />
        </IconButton>
        <IconButton
          label="Zoom in"
          shortcut="+"
          size="small"
          data-extra
          onClick={() => viewport?.zoom(ZOOM_STEP)}
        >
          <Plus />
        </IconButton>
        <IconButton label="Fit" shortcut="0" size="small" onClick={() => viewport?.fit()}>
          <Maximize />
        </IconButton>
      </div>
    </div>
  );
}

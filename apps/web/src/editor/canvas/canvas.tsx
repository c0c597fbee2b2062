import { type ReactNode, useEffect, useRef } from "react";
import { COMMANDS } from "../commands/commands.ts";
import { bindKeyboard } from "../commands/keyboard.ts";
import styles from "../editor.module.css";
import { useEditor } from "../editor-context.ts";
import type { Teammates } from "../presence/teammates.ts";
import { bindPointer } from "./pointer.ts";
import { startRenderer } from "./renderer.ts";

export function Canvas({ teammates }: { teammates: Teammates }): ReactNode {
  const editor = useEditor();
  const canvas = useRef<HTMLCanvasElement>(null);
  const cursorLayer = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!canvas.current || !cursorLayer.current) return;
    const mounted = new AbortController();
    startRenderer(
      editor,
      teammates,
      { canvas: canvas.current, cursorLayer: cursorLayer.current },
      mounted.signal,
    );
    bindPointer(editor, teammates, canvas.current, mounted.signal);
    bindKeyboard(editor, mounted.signal);
    COMMANDS.zoomToFit.run(editor);
    return () => mounted.abort();
  }, [editor, teammates]);

  return (
    <>
      <canvas ref={canvas} className={styles.canvas} tabIndex={0} aria-label="Drawing" />
      <div ref={cursorLayer} className={styles.cursors} aria-hidden="true" />
    </>
  );
}

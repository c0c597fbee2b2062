import { type ReactNode, useEffect, useRef } from "react";
import { SpaceView } from "../../space/space-view.tsx";
import { inSpace } from "../../space/state.ts";
import { bindKeyboard } from "../commands/keyboard.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
import type { Teammates } from "../presence/teammates.ts";
import { Announcement } from "../selection/announcement.tsx";
import { bindClipboard } from "../selection/clipboard/system-clipboard.ts";
import styles from "./canvas.module.css";
import { fitUntilUsed } from "./first-fit.ts";
import { bindPointer } from "./pointer.ts";
import { startRenderer } from "./renderer.ts";

function Plane({ teammates }: { teammates: Teammates }): ReactNode {
  const editor = useEditor();
  const grid = useRef<HTMLCanvasElement>(null);
  const design = useRef<HTMLCanvasElement>(null);
  const overlays = useRef<HTMLCanvasElement>(null);
  const cursors = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!grid.current || !design.current || !overlays.current || !cursors.current) return;
    const mounted = new AbortController();
    startRenderer(
      editor,
      teammates,
      { grid: grid.current, design: design.current, overlays: overlays.current, cursors: cursors.current },
      mounted.signal,
    );
    bindPointer(editor, teammates, overlays.current, mounted.signal);
    return () => mounted.abort();
  }, [editor, teammates]);

  return (
    <>
      <canvas ref={grid} className={styles.layer} />
      <canvas ref={design} className={styles.layer} />
      <canvas ref={overlays} className={styles.top} tabIndex={0} aria-label="Drawing" />
      <div ref={cursors} className={styles.layer} aria-hidden="true" />
    </>
  );
}

/** The 2D canvas or the 3D view, with the keys and the clipboard that serve both. */
export function Canvas({ teammates }: { teammates: Teammates }): ReactNode {
  const editor = useEditor();
  const View = useEditorValue(inSpace.read) ? SpaceView : Plane;

  useEffect(() => {
    const mounted = new AbortController();
    bindKeyboard(editor, mounted.signal);
    bindClipboard(editor, mounted.signal);
    fitUntilUsed(editor, mounted.signal);
    return () => mounted.abort();
  }, [editor]);

  return (
    <>
      <View teammates={teammates} />
      <Announcement />
    </>
  );
}

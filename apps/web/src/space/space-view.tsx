import { type ReactNode, useEffect, useRef, useState } from "react";
import { openThread } from "../comments/comment-state.ts";
import { useEditor } from "../editor/editor-context.ts";
import type { Teammates } from "../editor/presence/teammates.ts";
import styles from "./space-view.module.css";
import { inSpace } from "./state.ts";

const TROUBLES = {
  load: "The 3D view could not be loaded. Check the connection and try again; the 2D editor still works.",
  webgl: "The 3D view needs WebGL, which this browser does not offer. The 2D editor still works.",
  lost: "The browser took the graphics away from the 3D view. Nothing is lost: open it again to go on.",
};

export type Trouble = keyof typeof TROUBLES;

/** Stands in place of the 2D canvas. three.js comes with its first opening. */
export function SpaceView({ teammates }: { teammates: Teammates }): ReactNode {
  const editor = useEditor();
  const cursors = useRef<HTMLDivElement>(null);
  const [loaded, setLoaded] = useState(false);

  useEffect(() => {
    const layer = cursors.current;
    if (!layer) return;
    const mounted = new AbortController();
    const { signal } = mounted;

    function giveUp(trouble: Trouble): void {
      if (signal.aborted) return;
      editor.notify(TROUBLES[trouble]);
      inSpace.write(editor, false);
    }

    // A canvas whose context has been given back is of no more use, so each opening makes its own.
    const canvas = Object.assign(document.createElement("canvas"), {
      className: styles.canvas,
      tabIndex: 0,
      ariaLabel: "3D drawing",
    });
    layer.before(canvas);
    if (document.activeElement === document.body) canvas.focus();
    import("./view/open-view.ts").then(
      ({ openView }) => {
        if (signal.aborted) return;
        setLoaded(true);
        openView({ editor, teammates, canvas, cursors: layer, giveUp, signal });
      },
      () => giveUp("load"),
    );
    const unsubscribe = editor.store.subscribe((now, before) => {
      // The other tools and the comments are on the plane, so to take one up is to go back there.
      const takesTool = now.tool !== before.tool && now.tool !== "select" && now.tool !== "hand";
      const opensThread = openThread.read(now) && openThread.read(now) !== openThread.read(before);
      if (takesTool || opensThread) inSpace.write(editor, false);
    });
    return () => {
      unsubscribe();
      mounted.abort();
      canvas.remove();
    };
  }, [editor, teammates]);

  return (
    <>
      <div ref={cursors} className={styles.cursors} aria-hidden="true" />
      {!loaded && (
        <p role="status" className={styles.loading}>
          Loading the 3D view…
        </p>
      )}
    </>
  );
}

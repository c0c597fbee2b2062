import { type CSSProperties, type ReactNode, useEffect } from "react";
import { createPortal } from "react-dom";
import { belongsToControl } from "../commands/keyboard.ts";
import { useEditor } from "../editor-context.ts";
import type { Following } from "./following.ts";
import styles from "./presence.module.css";
import type { Teammate } from "./teammates.ts";

export function FollowFrame({
  user,
  following,
}: {
  user: Teammate["user"];
  following: Following;
}): ReactNode {
  const editor = useEditor();

  useEffect(() => {
    function stopOnEscape(event: KeyboardEvent): void {
      if (event.key !== "Escape" || belongsToControl(event)) return;
      following.stop();
      // The selection stays, but a gesture must still be cancelled.
      if (!editor.state.toolState.cancel) event.stopPropagation();
    }
    window.addEventListener("keydown", stopOnEscape, true);
    return () => window.removeEventListener("keydown", stopOnEscape, true);
  }, [editor, following]);

  return createPortal(
    <section
      className={styles.frame}
      style={{ "--teammate": user.color } as CSSProperties}
      aria-label="Following"
    >
      <div className={styles.banner}>
        <span role="status" className={styles.name}>
          Following {user.name}
        </span>
        <button type="button" onClick={() => following.stop()}>
          Stop
        </button>
      </div>
    </section>,
    document.body,
  );
}

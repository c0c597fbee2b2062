import type { ReactNode } from "react";
import { createPortal } from "react-dom";
import { useEditor } from "../editor-context.ts";
import { useHeldValue } from "./held-value.ts";
import styles from "./selection.module.css";
import { describeSelection } from "./stepping.ts";

/** Tells a screen reader what is selected. */
export function Announcement(): ReactNode {
  const editor = useEditor();
  const words = useHeldValue(
    () => describeSelection(editor),
    ({ draft, marquee }) => draft.length > 0 || marquee !== undefined,
  );
  return createPortal(
    <div className={styles.spoken} aria-live="polite" aria-atomic="true">
      {words}
    </div>,
    document.body,
  );
}

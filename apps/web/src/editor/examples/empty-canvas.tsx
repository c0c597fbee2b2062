import type { ReactNode } from "react";
import styles from "../editor.module.css";
import { useEditor, useEditorValue } from "../editor-context.ts";

export function EmptyCanvas(): ReactNode {
  const { design } = useEditor();
  const shown = useEditorValue(({ tool }) => design.ids.length === 0 && tool === "select");
  const readOnly = useEditorValue((state) => state.readOnly);
  if (!shown) return null;
  return (
    <div className={styles.empty}>
      <h2>{readOnly ? "Nothing here yet" : "Draw a curve"}</h2>
      {readOnly ? (
        <p>Curves show here as they are drawn.</p>
      ) : (
        <p>
          Pick a pen below, or press <kbd>P</kbd>, and click to place control points. Then pull the curve taut
          or let it slack.
        </p>
      )}
    </div>
  );
}

import { type KeyboardEvent, type ReactNode, useEffect, useState } from "react";
import { TextField } from "../../ui/text-field.tsx";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { renaming } from "./layer-edits.ts";
import styles from "./layers.module.css";
import { ShapeList } from "./shape-list.tsx";
import { useRows } from "./use-rows.ts";

const FILTER_FROM = 13;

export function LayersPanel(): ReactNode {
  const editor = useEditor();
  const [query, setQuery] = useState("");
  const rows = useRows(query);
  const total = useEditorValue(() => editor.design.ids.length);
  const renamed = useEditorValue(renaming.read);

  // The row to be renamed is filtered out, or its shape has gone.
  useEffect(() => {
    if (renamed === undefined || rows.includes(renamed)) return;
    if (editor.design.shape(renamed)) setQuery("");
    else renaming.write(editor, undefined);
  }, [editor, renamed, rows]);

  function handleKey({ key, nativeEvent }: KeyboardEvent): void {
    if (nativeEvent.isComposing) return;
    if (key === "Escape") setQuery("");
    if (key === "Enter" && query) editor.select(rows.toReversed());
  }

  return (
    <div className={styles.panel}>
      <div className={styles.heading}>
        <h2>Shapes</h2>
        <span>
          {rows.length < total && `${rows.length.toLocaleString("en-GB")} of `}
          {total > 0 && total.toLocaleString("en-GB")}
        </span>
      </div>
      {(total >= FILTER_FROM || query) && (
        <TextField
          className={styles.filter}
          label="Filter shapes"
          hideLabel
          placeholder="Filter by name"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={handleKey}
        />
      )}
      {rows.length === 0 && (
        <p className={styles.empty}>{total > 0 ? "No shape has such a name." : "No shapes yet."}</p>
      )}
      <ShapeList rows={rows} />
    </div>
  );
}

import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { reorderShapes } from "@tautline/document";
import { type ReactNode, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { attempt, renaming } from "./layer-edits.ts";
import styles from "./layers.module.css";
import { dragRow } from "./row-drag.ts";
import { isSelected, ROW_HEIGHT, rowAfterKey, rowsBetween } from "./rows.ts";
import { type RowActions, ShapeRow } from "./shape-row.tsx";

const PADDING = 6;

/** Only the rows in view are in the page, and the current one, which may have the focus. */
export function ShapeList({ rows }: { rows: readonly string[] }): ReactNode {
  const editor = useEditor();
  const scroller = useRef<HTMLDivElement>(null);
  const list = useRef<HTMLUListElement>(null);
  const latestRows = useRef(rows);
  /** Where a range chosen with Shift begins. */
  const anchor = useRef<string>(undefined);
  const cancelDrag = useRef<() => void>(undefined);
  const [gap, setGap] = useState<number>();
  const [focusRequest, setFocusRequest] = useState<{ id: string }>();
  const current = useEditorValue((state) => renaming.read(state) ?? state.selection.at(-1));
  const currentIndex = useMemo(() => (current === undefined ? -1 : rows.indexOf(current)), [rows, current]);
  const tabStop = Math.max(0, currentIndex);

  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    scrollPaddingEnd: PADDING,
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), tabStop])].sort((a, b) => a - b),
  });

  useLayoutEffect(() => {
    latestRows.current = rows;
  }, [rows]);

  // Not on a change of the rows, or a teammate's new shape would take the list from where one has scrolled it.
  useEffect(() => {
    const index = current === undefined ? -1 : latestRows.current.indexOf(current);
    if (index >= 0) virtualizer.scrollToIndex(index);
  }, [current, virtualizer]);

  useEffect(() => {
    if (focusRequest)
      list.current?.querySelector<HTMLElement>(`[data-shape="${CSS.escape(focusRequest.id)}"]`)?.focus();
  }, [focusRequest]);

  useEffect(() => () => cancelDrag.current?.(), []);

  const actions = useMemo((): RowActions => {
    function select(id: string, range: boolean, adding: boolean): void {
      editor.state.toolState.finish?.();
      const { state } = editor;
      const anchored = anchor.current !== undefined && isSelected(state, anchor.current);
      if (!range || !anchored) anchor.current = range ? state.selection.at(-1) : id;
      const chosen = rowsBetween(latestRows.current, anchor.current, id);
      if (!adding) editor.select(chosen);
      else if (!range && isSelected(state, id))
        editor.select(state.selection.filter((other) => other !== id));
      else editor.select([...new Set([...state.selection, ...chosen])]);
    }

    function drop(id: string, at: number): void {
      if (!editor.design.shape(id)) return;
      if (!isSelected(editor.state, id)) editor.select([id]);
      attempt(editor, (draft) => reorderShapes(draft, editor.state.selection, latestRows.current[at - 1]));
    }

    return {
      choose: (id, { shiftKey, ctrlKey, metaKey }) => select(id, shiftKey, ctrlKey || metaKey),
      focus: (id) => setFocusRequest({ id }),
      key(id, event) {
        if (event.altKey || event.ctrlKey || event.metaKey) return;
        const all = latestRows.current;
        const page = Math.floor((scroller.current?.clientHeight ?? 0) / ROW_HEIGHT);
        const next = all[rowAfterKey(event.key, all.indexOf(id), all.length, page) ?? -1];
        if (next === undefined) return;
        event.preventDefault();
        select(next, event.shiftKey, false);
        setFocusRequest({ id: next });
      },
      press(id, { nativeEvent: press }) {
        if (editor.state.readOnly || press.button !== 0 || !scroller.current || !list.current) return;
        // Anywhere else on the row, a finger scrolls.
        if (press.pointerType === "touch" && !(press.target as Element).closest("[data-grip]")) return;
        cancelDrag.current?.();
        cancelDrag.current = dragRow(press, {
          scroller: scroller.current,
          list: list.current,
          onGap: setGap,
          onDrop: (at) => drop(id, at),
        });
      },
    };
  }, [editor]);

  return (
    <div
      ref={scroller}
      className={styles.scroller}
      style={{ paddingBottom: PADDING }}
      data-dragging={gap === undefined ? undefined : true}
    >
      <ul ref={list} className={styles.list} style={{ height: rows.length * ROW_HEIGHT }} aria-label="Shapes">
        {virtualizer.getVirtualItems().map(({ index }) => {
          const id = rows[index];
          return (
            id !== undefined && (
              <ShapeRow
                key={id}
                id={id}
                index={index}
                count={rows.length}
                current={index === tabStop}
                actions={actions}
              />
            )
          );
        })}
      </ul>
      {gap !== undefined && <div className={styles.gap} style={{ top: gap * ROW_HEIGHT }} />}
    </div>
  );
}

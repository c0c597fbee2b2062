import { useVirtualizer } from "@tanstack/react-virtual";
import type { ShapeView } from "@tautline/document";
import { ChevronDown } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useId, useMemo, useRef, useState } from "react";
import { KIND_ICONS, SURFACE_ICON } from "../editor/curves/kind-icons.ts";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";
import { isDrawn } from "../editor/model/shape-index.ts";
import field from "../ui/field.module.css";
import styles from "./shape-choice.module.css";
import { chooseShape } from "./trial.ts";

const ROW_HEIGHT = 32;

interface Choice {
  readonly shapes: readonly ShapeView[];
  readonly index: number;
  choose(index: number): void;
}

function useChoice(): Choice {
  const editor = useEditor();
  const [shapes, setShapes] = useState<readonly ShapeView[]>([]);
  const chosen = useEditorValue(({ selection }) => selection[0]);

  useEffect(() => {
    const list = (): void => setShapes(editor.design.shapes.filter(isDrawn));
    list();
    // Not on the frames of a slider's drag, which change no row.
    editor.doc.on("update", list);
    return () => editor.doc.off("update", list);
  }, [editor]);

  return {
    shapes,
    index: shapes.findIndex(({ id }) => id === chosen),
    choose(index) {
      const shape = shapes[index];
      if (shape) chooseShape(editor, shape);
    },
  };
}

/** The browser's own menu, since no other can reach beyond a small frame. */
export function ShapeMenu(): ReactNode {
  const { shapes, index, choose } = useChoice();
  const options = useMemo(
    () =>
      shapes.map(({ id, name }, at) => (
        <option key={id} value={at}>
          {name}
        </option>
      )),
    [shapes],
  );
  return (
    <label className={`${field.field} ${field.box} ${styles.menu}`}>
      <span className={field.label}>Shape</span>
      <select
        className={field.input}
        aria-label="Shape"
        value={index}
        onChange={({ target }) => choose(Number(target.value))}
      >
        {options}
      </select>
      <ChevronDown className={field.label} />
    </label>
  );
}

/** Only the rows in view are in the page. */
export function ShapeList(): ReactNode {
  const { shapes, index, choose } = useChoice();
  const scroller = useRef<HTMLDivElement>(null);
  const id = useId();
  const virtualizer = useVirtualizer({
    count: shapes.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });

  useEffect(() => {
    if (index >= 0) virtualizer.scrollToIndex(index);
  }, [index, virtualizer]);

  function step(event: KeyboardEvent): void {
    const next = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: shapes.length - 1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    choose(next);
  }

  return (
    <div
      ref={scroller}
      className={styles.list}
      role="listbox"
      tabIndex={0}
      aria-label="Shapes"
      aria-activedescendant={`${id}-${index}`}
      onKeyDown={step}
    >
      <div style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index: at, start }) => {
          const shape = shapes[at] as ShapeView;
          const Icon = shape.surface
            ? SURFACE_ICON
            : KIND_ICONS[shape.curves[0]?.curve.spec.kind ?? "ah-spline"];
          return (
            // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list has the focus and the keys
            <div
              key={shape.id}
              id={`${id}-${at}`}
              className={styles.row}
              style={{ top: start, height: ROW_HEIGHT }}
              role="option"
              aria-selected={at === index}
              aria-posinset={at + 1}
              aria-setsize={shapes.length}
              onClick={() => choose(at)}
            >
              <Icon />
              <bdi>{shape.name}</bdi>
            </div>
          );
        })}
      </div>
    </div>
  );
}

import { LIMITS, type ShapeView } from "@tautline/document";
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { useEditor } from "../editor-context.ts";
import { rename, renaming } from "./layer-edits.ts";
import styles from "./layers.module.css";

/** `onKeyedOut` is called when Enter or Escape ends it, and so the focus has nowhere else to be. */
export function RenameField({ shape, onKeyedOut }: { shape: ShapeView; onKeyedOut: () => void }): ReactNode {
  const editor = useEditor();
  const input = useRef<HTMLInputElement>(null);
  const first = useRef(shape.name).current;

  useEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);

  function end(text: string): void {
    if (renaming.read(editor.state) !== shape.id) return;
    renaming.write(editor, undefined);
    // Untouched text must not undo what a teammate has called the shape meanwhile.
    if (text !== first) rename(editor, shape.id, text);
  }

  function handleKey(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.nativeEvent.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.preventDefault();
    event.stopPropagation();
    end(event.key === "Enter" ? event.currentTarget.value : first);
    onKeyedOut();
  }

  return (
    <input
      ref={input}
      className={styles.rename}
      aria-label="New name"
      defaultValue={first}
      maxLength={LIMITS.nameLength}
      autoComplete="off"
      spellCheck={false}
      onBlur={(event) => end(event.target.value)}
      onKeyDown={handleKey}
    />
  );
}

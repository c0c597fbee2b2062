import { type KeyboardEvent, type ReactNode, useRef } from "react";
import { focusCanvas } from "../../editor/chrome/focus.ts";
import { useEditor } from "../../editor/editor-context.ts";
import { LengthField } from "../../editor/inspector/length-field.tsx";
import { Section } from "../../editor/inspector/section.tsx";
import { attempt } from "../../editor/operations/rewrite.ts";
import { Button } from "../../ui/button.tsx";
import { NumberField } from "../../ui/number-field.tsx";
import { Select } from "../../ui/select.tsx";
import type { Making } from "../editing/making.ts";
import styles from "./panels.module.css";

export function MakingCard({ making }: { making: Making }): ReactNode {
  const editor = useEditor();
  const { recipe, values } = making;
  /** In a field, the first Enter or Escape is for what was typed, and the next for the shape. */
  const typed = useRef(false);

  function end(how: "finish" | "cancel"): void {
    editor.state.toolState[how]?.();
    focusCanvas();
  }

  function handleKey({ key, target }: KeyboardEvent): void {
    if (!(target instanceof HTMLInputElement) || (key !== "Enter" && key !== "Escape")) return;
    const refused = target.getAttribute("aria-invalid") === "true";
    if (!typed.current && !refused) end(key === "Enter" ? "finish" : "cancel");
    typed.current = false;
  }

  return (
    <Section title={recipe.title} aside={editor.design.units}>
      {Object.entries(recipe.dimensions).map(([name, { label, plain, choices, shown }]) => {
        const value = values[name] as number;
        if (shown?.(values) === false) return null;
        if (choices) {
          return (
            <Select
              key={name}
              label={label}
              value={`${value}`}
              options={choices.map((choice, index) => ({ value: `${index}`, label: choice }))}
              onChange={(index) => attempt(editor, () => making.change(name, Number(index)))}
            />
          );
        }
        const Field = plain ? NumberField : LengthField;
        return (
          <Field
            key={name}
            {...{ label, value }}
            onInput={() => {
              typed.current = true;
            }}
            onBlurCapture={() => {
              typed.current = false;
            }}
            onKeyDownCapture={handleKey}
            onCommit={(next) => making.change(name, next)}
          />
        );
      })}
      <div className={styles.actions}>
        <Button size="small" onClick={() => end("cancel")}>
          Cancel
        </Button>
        <Button size="small" variant="primary" onClick={() => end("finish")}>
          Keep
        </Button>
      </div>
    </Section>
  );
}

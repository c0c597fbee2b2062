import { renameShape } from "@tautline/document";
import type { ReactNode } from "react";
import { CommitField } from "../../ui/commit-field.tsx";
import { CommandButton } from "../commands/command-button.tsx";
import { COMMANDS } from "../commands/commands.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
import styles from "./inspector.module.css";
import { Row } from "./section.tsx";

export function NameSection(): ReactNode {
  const editor = useEditor();
  const readOnly = useEditorValue((state) => state.readOnly);
  const shape = useEditorValue(() => editor.onlyShape);
  if (!shape) return null;
  return (
    <section className={styles.section}>
      <Row>
        <CommitField
          key={shape.id}
          label="Shape name"
          hideLabel
          value={shape.name}
          readOnly={readOnly}
          onCommit={(name) => editor.apply((draft) => renameShape(draft, shape.id, name))}
        />
        {!readOnly && <CommandButton command={COMMANDS.delete} />}
      </Row>
      {shape.unreadable && <p className={styles.problem}>This shape cannot be read: {shape.unreadable}</p>}
    </section>
  );
}

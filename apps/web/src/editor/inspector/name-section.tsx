import { LIMITS } from "@tautline/document";
import type { ReactNode } from "react";
import { useShallow } from "zustand/shallow";
import { Button } from "../../ui/button.tsx";
import { CommitField } from "../../ui/commit-field.tsx";
import { type Command, runCommand } from "../commands/command.ts";
import { CommandButton } from "../commands/command-button.tsx";
import { COMMANDS } from "../commands/commands.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { rename } from "../layers/layer-edits.ts";
import { summaryOf } from "../layers/selection-summary.ts";
import inspector from "./inspector.module.css";
import styles from "./name-section.module.css";
import { Note, Row } from "./section.tsx";

interface FlaggedProps {
  word: "locked" | "hidden";
  flagged: number;
  count: number;
  undo: Command;
}

function Flagged({ word, flagged, count, undo }: FlaggedProps): ReactNode {
  const editor = useEditor();
  const readOnly = useEditorValue((state) => state.readOnly);
  if (flagged === 0) return null;
  const who = count === 1 ? "This shape" : `${flagged.toLocaleString("en-GB")} of them`;
  return (
    <Row>
      <div>
        <Note>
          {who} {flagged === 1 ? "is" : "are"} {word}.
        </Note>
      </div>
      {!readOnly && (
        <Button size="small" onClick={() => runCommand(undo, editor)}>
          {undo.label}
        </Button>
      )}
    </Row>
  );
}

export function NameSection(): ReactNode {
  const editor = useEditor();
  const readOnly = useEditorValue((state) => state.readOnly);
  const { count, locked, hidden } = useEditorValue(useShallow(() => summaryOf(editor)));
  const id = useEditorValue(() => editor.onlyShape?.id);
  const name = useEditorValue(() => editor.onlyShape?.name ?? "");
  const unreadable = useEditorValue(() => editor.onlyShape?.unreadable);
  if (count === 0) return null;
  return (
    <section className={inspector.section} aria-label="Selection">
      <Row>
        {id === undefined ? (
          <div className={styles.count}>{count.toLocaleString("en-GB")} shapes</div>
        ) : (
          <CommitField
            key={id}
            label="Shape name"
            hideLabel
            value={name}
            maxLength={LIMITS.nameLength}
            readOnly={readOnly}
            onCommit={(text) => rename(editor, id, text)}
          />
        )}
        {!readOnly && <CommandButton command={COMMANDS.duplicate} />}
        {!readOnly && <CommandButton command={COMMANDS.delete} />}
      </Row>
      <Flagged word="locked" flagged={locked} count={count} undo={COMMANDS.unlock} />
      <Flagged word="hidden" flagged={hidden} count={count} undo={COMMANDS.show} />
      {unreadable && <p className={styles.problem}>This shape cannot be read: {unreadable}</p>}
    </section>
  );
}

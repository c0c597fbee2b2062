import { X } from "lucide-react";
import { Dialog } from "radix-ui";
import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { keycapsOf } from "../commands/chords.ts";
import { useEditor } from "../editor-context.ts";
import styles from "./dialogs.module.css";
import { GESTURES } from "./gestures.ts";
import { groupsOf } from "./listing.ts";
import { Modal } from "./modal.tsx";
import { type SheetLine, sheetLines } from "./sheet-lines.ts";

function Lines({ title, lines }: { title: string; lines: readonly SheetLine[] }): ReactNode {
  if (lines.length === 0) return null;
  return (
    <section>
      <h3>{title}</h3>
      <dl>
        {lines.map(({ label, hold, motion }) => (
          <div key={`${label} ${hold} ${motion}`}>
            <dt>{label}</dt>
            <dd>
              {hold && keycapsOf(hold).map((cap) => <kbd key={cap}>{cap}</kbd>)}
              {motion && <span>{motion}</span>}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export function ShortcutSheet(): ReactNode {
  const editor = useEditor();
  const { readOnly } = editor.state;
  return (
    <Modal className={styles.sheet}>
      <div className={styles.heading}>
        <Dialog.Title>Keyboard shortcuts</Dialog.Title>
        <Dialog.Close asChild>
          <Button variant="ghost" size="small" aria-label="Close">
            <X />
          </Button>
        </Dialog.Close>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section className={styles.scroller} tabIndex={0} aria-label="Shortcuts">
        <div className={styles.columns}>
          {groupsOf(editor, ({ keys = [] }) => keys.length > 0).map(({ name, commands }) => (
            <Lines key={name} title={name} lines={sheetLines(commands)} />
          ))}
          {Object.entries(GESTURES).map(([title, gestures]) => (
            <Lines key={title} title={title} lines={gestures.filter(({ edits }) => !(edits && readOnly))} />
          ))}
        </div>
      </section>
    </Modal>
  );
}

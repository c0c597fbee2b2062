import { Ellipsis, Trash2 } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";
import { IconButton } from "../ui/button.tsx";
import { useLiveProject } from "../workspace/live-project.ts";
import { Card } from "./card.tsx";
import { NEW_THREAD, newPin, openThread, threadFilter } from "./comment-state.ts";
import { Composer } from "./composer.tsx";
import { draftKey, readDraft, useHasDraft, writeDraft } from "./drafts.ts";
import type { ThreadActions } from "./live-threads.ts";
import styles from "./pins.module.css";
import type { Pin } from "./threads.ts";

/** Shows while a first comment is being written, and for as long as it is unsent, even after a reload. */
export function NewPin(): ReactNode {
  const editor = useEditor();
  const { projectId } = useLiveProject().api;
  const pin = useEditorValue(newPin.read);
  const open = useEditorValue(openThread.read) === NEW_THREAD;
  const unsent = useHasDraft(draftKey(projectId, NEW_THREAD));

  useEffect(() => {
    const key = draftKey(projectId, NEW_THREAD, "pin");
    const kept = readDraft(key);
    if (pin) writeDraft(key, unsent ? JSON.stringify(pin) : "");
    else if (unsent && kept) newPin.write(editor, JSON.parse(kept) as Pin);
  }, [editor, projectId, pin, unsent]);

  if (!pin || !(open || unsent)) return null;
  return (
    <div className={styles.spot} data-pin={NEW_THREAD} data-open={open}>
      <button
        type="button"
        className={styles.unsent}
        aria-label="Unsent comment"
        title="Unsent comment"
        onClick={() => openThread.write(editor, NEW_THREAD)}
      >
        <Ellipsis />
      </button>
    </div>
  );
}

export function NewThreadCard({ pin, actions }: { pin: Pin; actions: ThreadActions }): ReactNode {
  const editor = useEditor();
  const draft = draftKey(useLiveProject().api.projectId, NEW_THREAD);
  const unsent = useHasDraft(draft);

  async function send(text: string): Promise<void> {
    const { id } = await actions.start(pin, text);
    if (threadFilter.read(editor.state) === "resolved") threadFilter.write(editor, "open");
    if (openThread.read(editor.state) === NEW_THREAD) openThread.write(editor, id);
  }

  function discard(): void {
    writeDraft(draft, "");
    openThread.write(editor, undefined);
  }

  return (
    <Card
      label="New comment"
      pin={pin}
      buttons={
        unsent && (
          <IconButton label="Discard" size="small" onClick={discard}>
            <Trash2 />
          </IconButton>
        )
      }
    >
      <Composer draft={draft} label="Add a comment" focused send={send} />
    </Card>
  );
}

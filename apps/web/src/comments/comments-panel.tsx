import { X } from "lucide-react";
import { memo, type ReactNode } from "react";
import { rightPanel } from "../editor/chrome/right-panel.ts";
import { CommandButton } from "../editor/commands/command-button.tsx";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { useLiveProject } from "../workspace/live-project.ts";
import { COMMENT_COMMANDS } from "./comment-commands.ts";
import {
  type Filter,
  goToThread,
  loadFailure,
  mayComment,
  openThread,
  passes,
  threadFilter,
  threadList,
} from "./comment-state.ts";
import styles from "./comments.module.css";
import { draftKey, useHasDraft } from "./drafts.ts";
import { ThreadPreview } from "./thread-preview.tsx";
import type { ThreadSummary } from "./threads.ts";

const FILTERS: readonly { value: Filter; label: string; empty: string }[] = [
  { value: "open", label: "Open", empty: "No open threads." },
  { value: "resolved", label: "Resolved", empty: "No resolved threads." },
  { value: "all", label: "All", empty: "No comments yet." },
];

const Row = memo(function Row({ thread, open }: { thread: ThreadSummary; open: boolean }): ReactNode {
  const editor = useEditor();
  const unsent = useHasDraft(draftKey(useLiveProject().api.projectId, thread.id));
  return (
    <li>
      <button
        type="button"
        className={styles.row}
        data-thread
        aria-current={open}
        onClick={() => goToThread(editor, thread)}
      >
        <ThreadPreview thread={thread} />
        {unsent && <span className={styles.facts}>You have an unsent reply</span>}
      </button>
    </li>
  );
});

export function CommentsPanel(): ReactNode {
  const editor = useEditor();
  const filter = useEditorValue(threadFilter.read);
  const threads = useEditorValue(threadList.read)?.filter((thread) => passes(filter, thread));
  const failure = useEditorValue(loadFailure.read);
  const openId = useEditorValue(openThread.read);
  const mayWrite = useEditorValue(mayComment.read);

  return (
    <>
      <header className={styles.header}>
        <h2>Comments</h2>
        <CommandButton command={COMMENT_COMMANDS.hidePins} size="small" />
        <IconButton label="Close comments" size="small" onClick={() => rightPanel.write(editor, "inspector")}>
          <X />
        </IconButton>
      </header>
      <div className={styles.filters}>
        {FILTERS.map(({ value, label }) => (
          <Button
            key={value}
            size="small"
            variant="ghost"
            aria-pressed={value === filter}
            onClick={() => threadFilter.write(editor, value)}
          >
            {label}
          </Button>
        ))}
      </div>
      {failure && (
        <p className={styles.empty} role="alert">
          {failure}
        </p>
      )}
      {!threads && !failure && <p className={styles.empty}>Loading…</p>}
      {threads?.length === 0 && (
        <p className={styles.empty}>
          {FILTERS.find(({ value }) => value === filter)?.empty}
          {mayWrite && filter !== "resolved" && " Take the Comment tool, then click a shape or a place."}
        </p>
      )}
      <ul className={styles.rows} aria-label="Threads">
        {threads?.map((thread) => (
          <Row key={thread.id} thread={thread} open={thread.id === openId} />
        ))}
      </ul>
    </>
  );
}

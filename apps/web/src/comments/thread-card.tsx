import { CircleCheck, RotateCcw, Trash2 } from "lucide-react";
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from "react";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";
import { IconButton } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { useAction } from "../ui/use-action.ts";
import { useConnectionState, useLiveProject } from "../workspace/live-project.ts";
import { Card } from "./card.tsx";
import { CommentItem } from "./comment-item.tsx";
import { mayComment, openThread } from "./comment-state.ts";
import styles from "./comments.module.css";
import { Composer } from "./composer.tsx";
import { draftKey, draftsOf, moveDraft, useHasDraft } from "./drafts.ts";
import { type ThreadActions, useThread } from "./live-threads.ts";
import { ThreadPreview } from "./thread-preview.tsx";
import type { Comment, ThreadSummary } from "./threads.ts";

interface ThreadProps {
  thread: ThreadSummary;
  actions: ThreadActions;
}

function Comments({ thread, actions, comments }: ThreadProps & { comments: readonly Comment[] }): ReactNode {
  const editor = useEditor();
  const { projectId } = useLiveProject().api;
  const list = useRef<HTMLOListElement>(null);
  const atEnd = useRef(true);
  const last = comments.at(-1);
  const [lastId, lastIsMine] = [last?.id, last?.mine];

  // Somebody who has scrolled back to read is not pulled away by another's reply.
  useLayoutEffect(() => {
    if (lastId && (atEnd.current || lastIsMine)) list.current?.scrollTo(0, list.current.scrollHeight);
  }, [lastId, lastIsMine]);

  useEffect(() => {
    const reply = draftKey(projectId, thread.id);
    const wanted = new Set([reply, ...comments.map(({ id }) => draftKey(projectId, thread.id, id))]);
    const moved = draftsOf(projectId, thread.id).filter((key) => !wanted.has(key) && moveDraft(key, reply));
    if (moved.length > 0) editor.notify("That comment was deleted. Your text is kept as a reply.");
  }, [editor, projectId, thread.id, comments]);

  return (
    <ol
      ref={list}
      className={styles.comments}
      aria-live="polite"
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        atEnd.current = scrollHeight - scrollTop - clientHeight < 24;
      }}
    >
      {comments.map((comment) => (
        <CommentItem key={comment.id} threadId={thread.id} comment={comment} actions={actions} />
      ))}
    </ol>
  );
}

function ThreadButtons({ thread, actions }: ThreadProps): ReactNode {
  const editor = useEditor();
  const { api, connection } = useLiveProject();
  const isOwner = useConnectionState(connection, "role") === "owner";
  const unsent = useHasDraft(draftKey(api.projectId, thread.id));
  const [deleting, setDeleting] = useState(false);
  const action = useAction();

  async function toggle(): Promise<void> {
    const { id, resolved } = await actions.change(thread.id, { resolved: !thread.resolved });
    if (resolved && !unsent && openThread.read(editor.state) === id) openThread.write(editor, undefined);
  }

  return (
    <>
      {isOwner && (
        <IconButton label="Delete thread" size="small" onClick={() => setDeleting(true)}>
          <Trash2 />
        </IconButton>
      )}
      <IconButton
        label={thread.resolved ? "Reopen" : "Resolve"}
        size="small"
        onClick={() => action.run(toggle)}
      >
        {thread.resolved ? <RotateCcw /> : <CircleCheck />}
      </IconButton>
      {deleting && (
        <Dialog
          title="Delete this thread?"
          description="All its comments go for everybody, and cannot be brought back. To keep them, resolve it instead."
          confirm="Delete"
          danger
          onConfirm={() => actions.delete(thread.id)}
          onClose={() => setDeleting(false)}
        />
      )}
    </>
  );
}

export function ThreadCard({ thread, actions }: ThreadProps): ReactNode {
  const draft = draftKey(useLiveProject().api.projectId, thread.id);
  const mayWrite = useEditorValue(mayComment.read);
  const unsent = useHasDraft(draft);
  const { data, error } = useThread(thread);
  // On a touch screen, the keyboard would cover what one came to read.
  const [focused] = useState(() => !matchMedia("(hover: none)").matches);
  const { resolved } = thread;

  return (
    <Card
      label="Thread"
      pin={thread.pin}
      buttons={mayWrite && <ThreadButtons thread={thread} actions={actions} />}
    >
      {data ? (
        <Comments thread={thread} actions={actions} comments={data.comments} />
      ) : (
        <div className={styles.standIn}>
          <ThreadPreview thread={thread} />
          {error && <p className={styles.failure}>{error.message}</p>}
        </div>
      )}
      {resolved && (
        <p className={styles.resolved} role="status">
          Resolved
          {resolved.by && (
            <>
              {" "}
              by <bdi>{resolved.by}</bdi>
            </>
          )}
          .{mayWrite && " A reply reopens it."}
        </p>
      )}
      {(mayWrite || unsent) && (
        <Composer
          draft={draft}
          label="Reply"
          focused={focused}
          send={(text) => actions.reply(thread.id, text)}
        />
      )}
    </Card>
  );
}

import { Ellipsis, Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useEditorValue } from "../editor/editor-context.ts";
import { IconButton } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Menu } from "../ui/menu.tsx";
import { useConnectionState, useLiveProject } from "../workspace/live-project.ts";
import { mayComment } from "./comment-state.ts";
import styles from "./comments.module.css";
import { Composer } from "./composer.tsx";
import { draftKey, readDraft, writeDraft } from "./drafts.ts";
import type { ThreadActions } from "./live-threads.ts";
import { Byline } from "./thread-preview.tsx";
import type { Comment } from "./threads.ts";

interface CommentItemProps {
  threadId: string;
  comment: Comment;
  actions: ThreadActions;
}

export function CommentItem({ threadId, comment, actions }: CommentItemProps): ReactNode {
  const { api, connection } = useLiveProject();
  const isOwner = useConnectionState(connection, "role") === "owner";
  const mayEdit = useEditorValue(mayComment.read) && comment.mine;
  const draft = draftKey(api.projectId, threadId, comment.id);
  const [editing, setEditing] = useState(() => readDraft(draft) !== "");
  const [deleting, setDeleting] = useState(false);

  function edit(): void {
    writeDraft(draft, comment.text);
    setEditing(true);
  }

  function stopEditing(): void {
    setEditing(false);
    document.querySelector<HTMLElement>("[data-card]")?.focus();
  }

  return (
    <li className={styles.comment}>
      <Byline of={comment}>
        {comment.editedAt && <span>(edited)</span>}
        {(mayEdit || isOwner) && !editing && (
          <Menu
            trigger={
              <IconButton label="Comment actions" size="small" className={styles.more}>
                <Ellipsis />
              </IconButton>
            }
            items={[
              ...(mayEdit ? [{ label: "Edit", Icon: Pencil, onSelect: edit }] : []),
              { label: "Delete", Icon: Trash2, danger: true, onSelect: () => setDeleting(true) },
            ]}
          />
        )}
      </Byline>
      {editing ? (
        <Composer
          draft={draft}
          label="Edit the comment"
          focused
          send={(text) => actions.edit(threadId, comment.id, text)}
          onDone={stopEditing}
        />
      ) : (
        <p className={styles.text} dir="auto">
          {comment.text}
        </p>
      )}
      {deleting && (
        <Dialog
          title="Delete this comment?"
          description="It goes for everybody, and cannot be brought back. The thread’s other comments stay."
          confirm="Delete"
          danger
          onConfirm={() => actions.delete(threadId, comment.id)}
          onClose={() => setDeleting(false)}
        />
      )}
    </li>
  );
}

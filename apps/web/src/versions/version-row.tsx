import { canEdit } from "@tautline/document";
import {
  Bookmark,
  Ellipsis,
  GitBranch,
  GitCompareArrows,
  History,
  Link,
  Pencil,
  RotateCcw,
} from "lucide-react";
import type { ReactNode } from "react";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";
import { Avatar } from "../ui/avatar.tsx";
import { IconButton } from "../ui/button.tsx";
import { Menu } from "../ui/menu.tsx";
import { useConnectionState, useLiveProject } from "../workspace/live-project.ts";
import { stage, staged, type VersionTask, versionDialog } from "./history-state.ts";
import { clockTime, titleOf } from "./timeline.ts";
import type { Version } from "./version-api.ts";
import styles from "./versions.module.css";

export function VersionRow({ version }: { version: Version }): ReactNode {
  const editor = useEditor();
  const role = useConnectionState(useLiveProject().connection, "role") ?? "viewer";
  const shown = useEditorValue((state) => staged.read(state)?.version);
  const { id, name, note, author, automatic, createdAt } = version;
  const ask = (task: VersionTask) => (): void => versionDialog.write(editor, { task, version });

  function compareWith(other: Version): void {
    const [older, newer] = other.createdAt < createdAt ? [other, version] : [version, other];
    stage(editor, { version: older, against: newer });
  }

  const Icon = GitCompareArrows;
  const items = [
    { label: "Compare with live design", Icon, onSelect: () => stage(editor, { version, against: "live" }) },
  ];
  if (shown && shown.id !== id)
    items.push({ label: "Compare with the one shown", Icon, onSelect: () => compareWith(shown) });
  if (canEdit(role)) {
    items.push(
      { label: "Restore…", Icon: RotateCcw, onSelect: ask("restore") },
      { label: automatic ? "Name and keep…" : "Rename or edit note…", Icon: Pencil, onSelect: ask("rename") },
    );
  }
  items.push({ label: "Branch…", Icon: GitBranch, onSelect: ask("branch") });
  if (role === "owner") items.push({ label: "Share this version…", Icon: Link, onSelect: ask("share") });

  return (
    <li className={styles.row} data-automatic={automatic || undefined}>
      <button
        type="button"
        className={styles.entry}
        aria-current={shown?.id === id}
        onClick={() => stage(editor, { version })}
      >
        <span className={styles.mark} aria-hidden>
          {automatic && <History />}
          {!automatic &&
            (author ? <Avatar name={author.name} color={author.color} size={20} /> : <Bookmark />)}
        </span>
        <span className={styles.text}>
          <bdi className={styles.name}>{name}</bdi>
          <span className={styles.detail}>
            <time dateTime={createdAt}>{clockTime(version)}</time>
            {author && " · "}
            <bdi>{author?.name}</bdi>
          </span>
          {note && <bdi className={styles.note}>{note}</bdi>}
        </span>
      </button>
      <Menu
        items={items}
        trigger={
          <IconButton label={`Actions for ${titleOf(version)}`} size="small" className={styles.actions}>
            <Ellipsis />
          </IconButton>
        }
      />
    </li>
  );
}

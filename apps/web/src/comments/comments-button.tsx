import { type ReactNode, useMemo } from "react";
import { CommandButton } from "../editor/commands/command-button.tsx";
import { COMMANDS } from "../editor/commands/commands.ts";
import { useEditorValue } from "../editor/editor-context.ts";
import { threadList } from "./comment-state.ts";
import styles from "./comments.module.css";

export function CommentsButton(): ReactNode {
  const threads = useEditorValue(threadList.read);
  const open = useMemo(() => threads?.filter(({ resolved }) => !resolved).length ?? 0, [threads]);
  return (
    <span className={styles.button} data-count={open > 99 ? "99+" : open || undefined}>
      <CommandButton command={COMMANDS.toggleComments} aria-description={`${open} open`} />
    </span>
  );
}

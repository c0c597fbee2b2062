import type { ReactNode } from "react";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";
import { Avatar } from "../ui/avatar.tsx";
import { Time } from "../ui/time.tsx";
import styles from "./comments.module.css";
import { describePin } from "./pins.ts";
import { type Authorship, authorOf, countReplies, type Pin, type ThreadSummary } from "./threads.ts";

export function usePinDescription(pin: Pin): string | undefined {
  const { design } = useEditor();
  return useEditorValue(() => describePin(design, pin));
}

export function Byline({ of, children }: { of: Authorship; children?: ReactNode }): ReactNode {
  const author = authorOf(of);
  return (
    <span className={styles.byline}>
      <Avatar {...author} size={20} aria-hidden />
      <bdi className={styles.name}>{author.name}</bdi>
      <Time value={of.createdAt} />
      {children}
    </span>
  );
}

export function ThreadPreview({ thread }: { thread: ThreadSummary }): ReactNode {
  const facts = [
    thread.resolved && "Resolved",
    thread.replies > 0 && countReplies(thread.replies),
    usePinDescription(thread.pin),
  ].filter(Boolean);
  return (
    <>
      <Byline of={thread} />
      <span className={styles.excerpt} dir="auto">
        {thread.excerpt}
      </span>
      {facts.length > 0 && <span className={styles.facts}>{facts.join(" · ")}</span>}
    </>
  );
}

import { type ReactNode, useEffect, useRef } from "react";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";
import type { ToolId } from "../editor/tools/tools.ts";
import { useConnectionState, useLiveProject } from "../workspace/live-project.ts";
import {
  mayComment,
  NEW_THREAD,
  newPin,
  openThread,
  passes,
  pinsHidden,
  threadFilter,
  threadList,
} from "./comment-state.ts";
import { draftKey, readDraft, underWay } from "./drafts.ts";
import { useThreads } from "./live-threads.ts";
import { NewPin, NewThreadCard } from "./new-thread.tsx";
import { followCamera } from "./pin-layout.ts";
import { PinMarker } from "./pin-marker.tsx";
import styles from "./pins.module.css";
import { ThreadCard } from "./thread-card.tsx";

/** With any other tool, a click goes through a pin to the canvas. */
const POINTING_TOOLS: readonly ToolId[] = ["select", "hand", "comment"];

export function CommentPins(): ReactNode {
  const editor = useEditor();
  const { api, connection } = useLiveProject();
  const actions = useThreads();
  const layer = useRef<HTMLDivElement>(null);
  const mayWrite = useConnectionState(connection, "role") !== "viewer";
  const threads = useEditorValue(threadList.read);
  const filter = useEditorValue(threadFilter.read);
  const openId = useEditorValue(openThread.read);
  const pin = useEditorValue(newPin.read);
  const hidden = useEditorValue((state) => pinsHidden.read(state) && state.tool !== "comment");
  const pointing = useEditorValue(({ tool }) => POINTING_TOOLS.includes(tool));
  const thread = threads?.find(({ id }) => id === openId);

  useEffect(() => {
    mayComment.write(editor, mayWrite);
    if (!mayWrite && editor.state.tool === "comment") editor.setTool("select");
  }, [editor, mayWrite]);

  useEffect(() => {
    if (!layer.current) return;
    const mounted = new AbortController();
    followCamera(editor, layer.current, mounted.signal);
    // The click that follows a tap would take the focus from the new comment's field.
    window.addEventListener(
      "touchend",
      (event) => {
        const placing = editor.state.tool === "comment" && event.target instanceof HTMLCanvasElement;
        if (placing && event.cancelable) event.preventDefault();
      },
      { signal: mounted.signal },
    );
    return () => mounted.abort();
  }, [editor]);

  useEffect(
    () =>
      editor.store.subscribe((now, before) => {
        const closed = openThread.read(now) === undefined && openThread.read(before);
        const draft = closed && draftKey(api.projectId, closed);
        if (draft && !underWay.has(draft) && readDraft(draft).trim())
          editor.notify("Your unsent comment is kept at its pin.");
      }),
    [editor, api],
  );

  return (
    <div ref={layer} className={styles.layer}>
      <div className={styles.pins} data-pointing={pointing}>
        {threads
          ?.filter((one) => one === thread || (!hidden && passes(filter, one)))
          .map((one) => <PinMarker key={one.id} thread={one} open={one === thread} actions={actions} />)
          .reverse()}
        <NewPin />
      </div>
      {thread && <ThreadCard key={thread.id} thread={thread} actions={actions} />}
      {openId === NEW_THREAD && pin && <NewThreadCard pin={pin} actions={actions} />}
    </div>
  );
}

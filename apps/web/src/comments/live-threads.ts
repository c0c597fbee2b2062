import { useEffect, useMemo, useRef } from "react";
import useSWR, { type SWRResponse, useSWRConfig } from "swr";
import { useEditor } from "../editor/editor-context.ts";
import type { EditorModel } from "../editor/model/editor-model.ts";
import { useLive, useLiveProject } from "../workspace/live-project.ts";
import { beginThread, loadFailure, NEW_THREAD, newPin, openThread, threadList } from "./comment-state.ts";
import { draftKey, draftsOf, moveDraft } from "./drafts.ts";
import { paced } from "./paced.ts";
import type { Pin, Thread, ThreadSummary } from "./threads.ts";

/** However fast a class writes, a page asks for the list no more often than this. */
const PAUSE_MS = 1_000;

export interface ThreadActions {
  start(pin: Pin, text: string): Promise<Thread>;
  change(threadId: string, change: { resolved?: boolean; pin?: Pin }): Promise<Thread>;
  reply(threadId: string, text: string): Promise<Thread>;
  edit(threadId: string, commentId: string, text: string): Promise<Thread>;
  /** Without a comment, the whole thread. */
  delete(threadId: string, commentId?: string): Promise<void>;
}

/** Shows the list, and saves whatever was being written in a thread that has gone from it. */
function showThreads(editor: EditorModel, projectId: string, threads: readonly ThreadSummary[]): void {
  const ids = new Set(threads.map(({ id }) => id));
  const known = new Map(threadList.read(editor.state)?.map((thread) => [thread.id, thread]));
  for (const { id, pin } of known.values()) {
    if (ids.has(id)) continue;
    const wasOpen = openThread.read(editor.state) === id;
    const moved = draftsOf(projectId, id).filter((key) => moveDraft(key, draftKey(projectId, NEW_THREAD)));
    if (moved.length > 0) {
      if (wasOpen) beginThread(editor, pin);
      else newPin.write(editor, newPin.read(editor.state) ?? pin);
      editor.notify("That thread was deleted. Your text is kept as a new comment.");
    } else if (wasOpen) {
      openThread.write(editor, undefined);
      editor.notify("The thread was deleted.");
    }
  }
  // A thread that has not changed keeps its identity, so its pin and its row are not rendered again.
  const reuse = (thread: ThreadSummary): ThreadSummary => {
    const old = known.get(thread.id);
    return old && JSON.stringify(old) === JSON.stringify(thread) ? old : thread;
  };
  threadList.write(editor, threads.map(reuse));
}

/** Keeps the editor's list of threads current. An action shows its answer at once, ahead of the next list. */
export function useThreads(): ThreadActions {
  const live = useLiveProject();
  const { api } = live;
  const editor = useEditor();
  const { mutate: mutateKey } = useSWRConfig();
  const ownWrites = useRef(0);
  const load = useMemo(
    () =>
      paced(async () => {
        const before = ownWrites.current;
        const { threads } = await api.request<{ threads: ThreadSummary[] }>("GET", "/threads");
        // Here too, since SWR drops an answer once another is asked for, and in a busy project one always is.
        if (ownWrites.current === before) showThreads(editor, api.projectId, threads);
        return threads;
      }, PAUSE_MS),
    [api, editor],
  );
  const { data, error, mutate } = useLive(live, "comments", load);

  useEffect(() => data && showThreads(editor, api.projectId, data), [editor, api, data]);
  useEffect(() => loadFailure.write(editor, error?.message), [editor, error]);

  return useMemo(() => {
    async function send(method: "POST" | "PATCH", path: string, body: object): Promise<Thread> {
      const thread = await api.request<Thread>(method, `/threads${path}`, body);
      ownWrites.current++;
      await mutateKey(["thread", thread.id], thread, { revalidate: false });
      const merged = (threads: readonly ThreadSummary[] = []): ThreadSummary[] =>
        threads.some(({ id }) => id === thread.id)
          ? threads.map((other) => (other.id === thread.id ? thread : other))
          : [thread, ...threads];
      void mutate(merged);
      threadList.write(editor, merged(threadList.read(editor.state)));
      return thread;
    }
    return {
      start: (pin, text) => send("POST", "", { pin, text }),
      change: (threadId, change) => send("PATCH", `/${threadId}`, change),
      reply: (threadId, text) => send("POST", `/${threadId}/comments`, { text }),
      edit: (threadId, commentId, text) => send("PATCH", `/${threadId}/comments/${commentId}`, { text }),
      async delete(threadId, commentId) {
        await api.request("DELETE", `/threads/${threadId}${commentId ? `/comments/${commentId}` : ""}`);
        await mutate();
      },
    };
  }, [api, editor, mutate, mutateKey]);
}

/** A thread's comments, fetched again only when the list says that they have changed. */
export function useThread({ id, revision }: ThreadSummary): SWRResponse<Thread, Error> {
  const { api } = useLiveProject();
  const response = useSWR<Thread, Error>(["thread", id], () => api.request<Thread>("GET", `/threads/${id}`));
  const { data, mutate } = response;
  const loaded = data?.revision;
  useEffect(() => {
    if (loaded !== undefined && loaded !== revision) void mutate();
  }, [loaded, revision, mutate]);
  return response;
}

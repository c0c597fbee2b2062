import { useSyncExternalStore } from "react";

const PREFIX = "tautline:comment-draft:";

/** What storage would not take. It lasts as long as the tab. */
const unstored = new Map<string, string>();
const listeners = new Set<() => void>();

/** The drafts that are being sent, so that closing and opening a thread cannot send one twice. */
export const underWay = new Set<string>();

/** The key of unsent text: for a new thread, a reply to a thread, or an edit of a comment. */
export function draftKey(projectId: string, threadId: string, commentId = ""): string {
  return `${PREFIX}${projectId}/${threadId}/${commentId}`;
}

export function readDraft(key: string): string {
  try {
    return unstored.get(key) ?? localStorage.getItem(key) ?? "";
  } catch {
    return "";
  }
}

export function writeDraft(key: string, text: string): void {
  try {
    if (text) localStorage.setItem(key, text);
    else localStorage.removeItem(key);
    unstored.delete(key);
  } catch {
    unstored.set(key, text);
  }
  for (const listener of listeners) listener();
}

/** Adds the text to another draft, when what it was written for has gone. Says whether there was any. */
export function moveDraft(from: string, to: string): boolean {
  const text = readDraft(from);
  if (!text) return false;
  writeDraft(to, [readDraft(to), text].filter(Boolean).join("\n"));
  writeDraft(from, "");
  return true;
}

/** The keys of a thread's drafts: its reply and its edits. */
export function draftsOf(projectId: string, threadId: string): string[] {
  const keys = new Set(unstored.keys());
  try {
    for (const key of Object.keys(localStorage)) keys.add(key);
  } catch {
    // Without storage, those in memory are all that there are.
  }
  return [...keys].filter((key) => key.startsWith(draftKey(projectId, threadId)));
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  window.addEventListener("storage", listener);
  return () => {
    listeners.delete(listener);
    window.removeEventListener("storage", listener);
  };
}

export function useDraft(key: string): string {
  return useSyncExternalStore(subscribe, () => readDraft(key));
}

export function useHasDraft(key: string): boolean {
  return useSyncExternalStore(subscribe, () => readDraft(key) !== "");
}

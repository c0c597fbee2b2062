/*
 * Signing in or out replaces the cookie under every tab, and the server closes the old session's sockets
 * before the browser has the new one. A note in localStorage tells the tabs to wait, and then what came of it.
 */

export type SessionChange = "signed-out" | "changed";

const KEY = "tautline-session";
/** The tab that began a change may have been closed before it ended. */
const PATIENCE_MS = 20_000;

function readNote(): string {
  try {
    return localStorage.getItem(KEY) ?? "";
  } catch {
    return "";
  }
}

function writeNote(state: SessionChange | "changing"): void {
  try {
    localStorage.setItem(KEY, `${state} ${Date.now()}`);
  } catch {
    // Without storage, other tabs find out when their sockets are refused.
  }
}

/** Runs a request that changes the cookie or the profile. */
export async function changeSession<Result>(
  work: () => Promise<Result>,
  outcome: SessionChange = "changed",
): Promise<Result> {
  writeNote("changing");
  try {
    const result = await work();
    writeNote(outcome);
    return result;
  } catch (error) {
    writeNote("changed");
    throw error;
  }
}

/** Resolves once no tab is changing the session. */
export async function sessionSettled(): Promise<void> {
  for (;;) {
    const [state, since] = readNote().split(" ");
    if (state !== "changing" || Math.abs(Date.now() - Number(since)) > PATIENCE_MS) return;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

/** Hears of other tabs' changes, and of those made while this page was kept for the Back button. */
export function onSessionChange(listener: (change: SessionChange) => void): () => void {
  let heard = readNote();
  function check(event: Event): void {
    if (event instanceof StorageEvent && event.key !== KEY) return;
    const note = readNote();
    const [state] = note.split(" ");
    if (note !== heard && (state === "changed" || state === "signed-out")) listener(state);
    heard = note;
  }
  const occasions = ["storage", "pageshow"];
  for (const occasion of occasions) addEventListener(occasion, check);
  return () => {
    for (const occasion of occasions) removeEventListener(occasion, check);
  };
}

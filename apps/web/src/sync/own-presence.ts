import { uint32 } from "lib0/random";
import type { WebsocketProvider } from "y-websocket";

type Changes = Record<"added" | "updated" | "removed", number[]>;

/** The stock provider repeats to the server all the presence that it hears. This makes it send only ours. */
export function sendOnlyOwnPresence({ awareness, _awarenessUpdateHandler: send }: WebsocketProvider): void {
  awareness.off("update", send);
  awareness.on("update", ({ added, updated, removed }: Changes, source: unknown) => {
    // By id and not by source: told that we are absent, we must say again that we are here.
    if (![added, updated, removed].some((ids) => ids.includes(awareness.clientID))) return;
    send({ added: [], updated: [awareness.clientID], removed: [] }, source);
  });
}

/** Otherwise, when we return, the presence of those who have not moved is ignored as old news. */
export function forgetPresenceClocks({ awareness }: WebsocketProvider): void {
  for (const id of awareness.meta.keys()) {
    if (id !== awareness.clientID) awareness.meta.delete(id);
  }
}

/**
 * The server keeps a client id for the session that used it, so under a new session nobody would see our
 * presence for a minute. Yjs allows a new id between transactions, and takes one itself on a collision.
 */
export function takeNewClientId({ awareness, doc }: WebsocketProvider): void {
  const presence = awareness.getLocalState();
  awareness.states.delete(doc.clientID);
  awareness.meta.delete(doc.clientID);
  doc.clientID = uint32();
  awareness.clientID = doc.clientID;
  awareness.setLocalState(presence);
}

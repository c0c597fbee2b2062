import { setTimeout as delay } from "node:timers/promises";
import pg from "pg";
import { connectionSettings } from "../connection.ts";
import { type AnnouncedEvent, CHANNEL, eventSchema } from "./announce.ts";

/** After "reconnected", any event about any project may have been missed. */
export type StoreEvent = AnnouncedEvent | { type: "reconnected" };

export interface Events {
  /** Returns the function that unsubscribes. */
  subscribe(listener: (event: StoreEvent) => void): () => void;
}

const RECONNECT_MILLISECONDS = 250;

/** Resolves once it is listening, and from then on reconnects by itself until it is closed. */
export async function listen(databaseUrl: string): Promise<Events & { close(): Promise<void> }> {
  const listeners = new Set<(event: StoreEvent) => void>();
  let closed = false;
  let client = await open();
  let reconnecting: Promise<void> | undefined;

  function emit(event: StoreEvent): void {
    for (const listener of listeners) listener(event);
  }

  async function open(): Promise<pg.Client> {
    const opened = new pg.Client(connectionSettings(databaseUrl));
    // An error also ends the connection, which is handled below. Unheard, it would end the process.
    opened.on("error", () => {});
    opened.on("notification", ({ payload }) => {
      const event = parseEvent(payload);
      if (event) emit(event);
    });
    try {
      await opened.connect();
      await opened.query(`LISTEN ${CHANNEL}`);
    } catch (error) {
      await opened.end();
      throw error;
    }
    opened.once("end", () => {
      reconnecting = reconnect();
    });
    return opened;
  }

  async function reconnect(): Promise<void> {
    while (!closed) {
      const opened = await open().catch(() => delay(RECONNECT_MILLISECONDS));
      if (opened) {
        client = opened;
        return emit({ type: "reconnected" });
      }
    }
  }

  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    async close() {
      closed = true;
      listeners.clear();
      await reconnecting;
      await client.end();
    },
  };
}

/** Skips what it does not know: during an upgrade, a newer server may announce newer things. */
function parseEvent(payload: string | undefined): AnnouncedEvent | undefined {
  try {
    return eventSchema.parse(JSON.parse(payload ?? ""));
  } catch {
    return undefined;
  }
}

import {
  type ClientControl,
  canEdit,
  encodeControl,
  MESSAGE,
  type Role,
  readServerControl,
  type ServerControl,
} from "@tautline/document";
import type { Awareness } from "y-protocols/awareness";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import { askForEnding, type Ending, endingOfCloseCode, type ProjectAddress } from "./ending.ts";
import { type SaveStatus, SaveTracker } from "./save-tracker.ts";

export interface ConnectionState {
  /** The design has arrived and the role is known. Stays true while offline. */
  readonly loaded: boolean;
  readonly role: Role | undefined;
  /** "saved" means that the server has committed every local edit. */
  readonly save: SaveStatus;
  readonly ended?: Ending;
}

/** What the server says has changed outside the document, and should be fetched again. */
export type Change = Extract<ServerControl, { type: "changed" }>["what"];

const EVERY_CHANGE: readonly Change[] = ["project", "versions", "links"];

/**
 * A project's live document: the stock y-websocket provider, and the control messages that say what we
 * may do and what is saved. It uses the global `WebSocket`, which Node 20 must be given (from `ws`).
 */
export class Connection {
  readonly doc: Y.Doc = new Y.Doc();
  readonly awareness: Awareness;
  readonly #address: ProjectAddress;
  readonly #provider: WebsocketProvider;
  readonly #saves = new SaveTracker((id) => this.#send({ type: "checkpoint", id }));
  readonly #stateListeners = new Set<() => void>();
  readonly #changeListeners = new Set<(what: Change) => void>();
  #state: ConnectionState = { loaded: false, role: undefined, save: this.#saves.status };
  #missedChanges = false;
  #askingForEnding = false;
  #destroyed = false;

  constructor(address: ProjectAddress) {
    this.#address = address;
    const { origin, projectId, token } = address;
    const syncUrl = `${origin.replace(/^http/, "ws")}/sync`;
    this.#provider = new WebsocketProvider(syncUrl, encodeURIComponent(projectId), this.doc, {
      params: token === undefined ? {} : { token },
      // The channel between tabs ignores the token, so a viewer's tab could edit through an editor's.
      disableBc: true,
    });
    this.awareness = this.#provider.awareness;
    this.#provider.messageHandlers[MESSAGE.control] = (_reply, decoder) =>
      this.#receive(readServerControl(decoder));
    this.#provider.on("sync", (synced) => {
      if (synced) this.#send({ type: "hello" });
    });
    this.#provider.on("connection-close", () => this.#onSocketLost());
    this.#provider.on("status", ({ status }) => {
      if (status === "disconnected") this.#forgetPresenceClocks();
    });
    this.#provider.on("closed", ({ code }) => this.#stop(endingOfCloseCode(code)));
    // Added after the provider's own listener, which has therefore sent the edit by now.
    this.doc.on("update", (_update: Uint8Array, source: unknown) => {
      if (source === this.#provider) return;
      this.#saves.edited();
      this.#publish();
    });
  }

  /** An immutable snapshot, replaced only when something in it changes. */
  get state(): ConnectionState {
    return this.#state;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#stateListeners.add(listener);
    return () => this.#stateListeners.delete(listener);
  };

  onChanged(listener: (what: Change) => void): () => void {
    this.#changeListeners.add(listener);
    return () => this.#changeListeners.delete(listener);
  }

  destroy(): void {
    this.#destroyed = true;
    this.#stateListeners.clear();
    this.#changeListeners.clear();
    this.#provider.destroy();
    this.doc.destroy();
  }

  #send(message: ClientControl): void {
    const socket = this.#provider.ws;
    if (socket !== null && socket.readyState === socket.OPEN) socket.send(encodeControl(message));
  }

  #receive(message: ServerControl): void {
    switch (message.type) {
      case "access":
        this.#onAccess(message.role);
        break;
      case "committed":
        this.#saves.committed(message.id);
        break;
      case "commit-failed":
        this.#saves.commitFailed();
        break;
      case "changed":
        this.#announce(message.what);
        break;
    }
    this.#publish();
  }

  /**
   * The server sends its sync step 1 before it names our role, and the provider answers that at once.
   * So the edits made while disconnected are on their way, and a checkpoint sent now covers them.
   */
  #onAccess(role: Role): void {
    this.#saves.setChannel(canEdit(role) ? "accepting" : "refusing");
    this.#publish({ loaded: true, role });
    if (!this.#missedChanges) return;
    this.#missedChanges = false;
    for (const what of EVERY_CHANGE) this.#announce(what);
  }

  #onSocketLost(): void {
    if (this.#destroyed || this.#state.ended) return;
    if (!this.#provider.wsconnected) void this.#explainFailedAttempt();
    this.#missedChanges = true;
    this.#saves.setChannel("lost");
    this.#publish();
  }

  /** Otherwise, when we return, the presence of those who have not moved is ignored as old news. */
  #forgetPresenceClocks(): void {
    for (const id of this.awareness.meta.keys()) {
      if (id !== this.awareness.clientID) this.awareness.meta.delete(id);
    }
  }

  async #explainFailedAttempt(): Promise<void> {
    if (this.#askingForEnding) return;
    this.#askingForEnding = true;
    const ending = await askForEnding(this.#address);
    this.#askingForEnding = false;
    if (ending && !this.#destroyed && !this.#provider.wsconnected) this.#stop(ending);
  }

  /** The server will not have us back. The document stays readable, with whatever was not saved. */
  #stop(ended: Ending | undefined): void {
    this.#provider.disconnect();
    this.#saves.setChannel("refusing");
    this.#publish(ended && { ended });
  }

  #announce(what: Change): void {
    for (const listener of this.#changeListeners) listener(what);
  }

  #publish(changes: Partial<ConnectionState> = {}): void {
    const next = { ...this.#state, ...changes, save: this.#saves.status };
    const fields = Object.keys(next) as (keyof ConnectionState)[];
    if (fields.every((field) => next[field] === this.#state[field])) return;
    this.#state = next;
    for (const listener of this.#stateListeners) listener();
  }
}

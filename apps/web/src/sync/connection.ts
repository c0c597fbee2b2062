import {
  CHANGES,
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
import { findCopy } from "./copy-records.ts";
import {
  askForEnding,
  type Ending,
  endingOfCloseCode,
  type ProjectAddress,
  type Setback,
  setbackOfCloseCode,
} from "./ending.ts";
import { type CopyDetails, isEmpty, LocalCopy } from "./local-copy.ts";
import { forgetPresenceClocks, sendOnlyOwnPresence, takeNewClientId } from "./own-presence.ts";
import { type SaveStatus, SaveTracker } from "./save-tracker.ts";
import { sessionSettled } from "./session-changes.ts";

export interface ConnectionState {
  /** The design has arrived, from the server or the local copy, and the role is known. Stays true while offline. */
  readonly loaded: boolean;
  readonly role: Role | undefined;
  /** "saved" means that the server has committed every local edit. */
  readonly save: SaveStatus;
  readonly ended?: Ending;
  readonly setback?: Setback;
  /** The browser will not keep the local copy. */
  readonly storageFailing?: true;
}

/** Asks for a local copy. `role` is the last that is known; `offline`, that the API did not answer. */
export interface Keeping extends CopyDetails {
  role: Role;
  offline?: boolean;
}

/** What the server says has changed outside the document, and should be fetched again. */
export type Change = Extract<ServerControl, { type: "changed" }>["what"];

const STORAGE_PATIENCE_MS = 3_000;
/** Fewer failures may be no more than a server starting up. */
const REFUSALS_BEFORE_SAYING = 3;

/**
 * A project's live document: the stock y-websocket provider, and the control messages that say what we
 * may do and what is saved. It uses the global `WebSocket`, which Node 20 must be given (from `ws`).
 */
export class Connection {
  readonly doc: Y.Doc = new Y.Doc();
  readonly awareness: Awareness;
  readonly #address: ProjectAddress;
  readonly #provider: WebsocketProvider;
  readonly #copy: LocalCopy | undefined;
  readonly #saves = new SaveTracker((id) => this.#send({ type: "checkpoint", id }));
  readonly #stateListeners = new Set<() => void>();
  readonly #changeListeners = new Set<(what: Change) => void>();
  #state: ConnectionState = { loaded: false, role: undefined, save: this.#saves.status };
  #missedChanges = false;
  #askingForEnding = false;
  #destroyed = false;
  #refusals = 0;
  #unsent = false;

  constructor(address: ProjectAddress, keeping?: Keeping) {
    this.#address = address;
    // Before the provider's listener, so that a viewer's edit finds the socket closed for good.
    this.doc.on("update", (_update, _source, _doc, { local }) => {
      if (local && this.#state.role && !canEdit(this.#state.role)) this.#stop("view-only");
    });
    const { origin, projectId, token } = address;
    const syncUrl = `${origin.replace(/^http/, "ws")}/sync`;
    this.#provider = new WebsocketProvider(syncUrl, encodeURIComponent(projectId), this.doc, {
      params: token === undefined ? {} : { token },
      // The channel between tabs ignores the token, so a viewer's tab could edit through an editor's.
      disableBc: true,
      connect: false,
      shouldReconnect: ({ code }) => endingOfCloseCode(code) === undefined,
    });
    sendOnlyOwnPresence(this.#provider);
    this.awareness = this.#provider.awareness;
    this.#provider.messageHandlers[MESSAGE.control] = (_reply, decoder) =>
      this.#receive(readServerControl(decoder));
    this.#provider.on("sync", (synced) => {
      if (synced) this.#send({ type: "hello" });
    });
    this.#provider.on("connection-close", (event) => this.#onSocketLost(event?.code));
    this.#provider.on("status", ({ status }) => {
      if (status === "disconnected") forgetPresenceClocks(this.#provider);
    });
    this.#provider.on("closed", ({ code }) => {
      const ending = endingOfCloseCode(code) ?? "malformed";
      if (ending === "access-ended" && token === undefined) void this.#tryNewSession();
      else this.#stop(ending);
    });
    // Added after the provider's own listener, which has therefore sent the edit by now.
    this.doc.on("update", (_update, source, _doc, { local }) => {
      if (source === this.#provider) return;
      // What comes from the local copy counts too: nothing says that the server has it.
      this.#saves.edited();
      if (local) this.#unsent = true;
      if (local && canEdit(this.#state.role)) void this.#copy?.edited();
      this.#publish();
    });
    globalThis.addEventListener?.("offline", this.#reconnect);
    globalThis.addEventListener?.("online", this.#onOnline);

    if (!keeping) {
      this.#provider.connect();
      return;
    }
    this.#copy = new LocalCopy(address, { name: keeping.name, user: keeping.user }, this.doc, {
      onChange: () => this.#publish(),
      onAdopted: () => {
        this.#unsent = true;
        this.#saves.edited();
        this.#publish();
      },
      onHeldBack: () => this.#stop("view-only"),
    });
    void this.#start(keeping);
  }

  /** The document holds work of this device that the server has not committed. */
  get unsent(): boolean {
    return this.#unsent;
  }

  /** Closing the tab now would lose an edit. */
  get atRisk(): boolean {
    return this.#unsent && !(this.#copy?.complete && findCopy(this.#address));
  }

  /** Keeps the name that the project has when it is opened offline up to date. */
  rememberName(name: string): void {
    this.#copy?.describe({ name });
  }

  rememberUser({ name, color }: CopyDetails["user"]): void {
    this.#copy?.describe({ user: { name, color } });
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
    globalThis.removeEventListener?.("offline", this.#reconnect);
    globalThis.removeEventListener?.("online", this.#onOnline);
    this.#copy?.destroy();
    this.#provider.destroy();
    this.doc.destroy();
  }

  /** The copy is read first, so that the server is sent only what it lacks. */
  async #start({ role, offline }: Keeping): Promise<void> {
    if (offline) this.#saves.setChannel("lost");
    if (findCopy(this.#address)?.heldBack) return this.#stop("view-only");
    const patience = new Promise((resolve) => setTimeout(resolve, STORAGE_PATIENCE_MS));
    await Promise.race([this.#takeRole(role), patience]);
    if (this.#destroyed || this.#state.ended) return;
    this.#publish({ role, loaded: !isEmpty(this.doc) });
    this.#provider.connect();
  }

  /** Work that was unsent when editing ended is set aside, or a later promotion would send it. */
  async #takeRole(role: Role): Promise<void> {
    if (canEdit(role)) return this.#copy?.keep(role);
    if (!this.#unsent && !this.#copy?.unsent) return this.#copy?.erase();
    this.#copy?.holdBack();
    this.#stop("view-only");
  }

  /** Gives up the socket, but goes on trying: a server on this machine needs no network. */
  readonly #reconnect = (): void => {
    if (!this.#provider.shouldConnect) return;
    this.#provider.disconnect();
    this.#provider.connect();
  };

  readonly #onOnline = (): void => {
    if (!this.#provider.wsconnected) this.#reconnect();
  };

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
        if (this.#saves.settled) this.#onAllCommitted();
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
    void this.#takeRole(role);
    if (this.#state.ended) return;
    this.#refusals = 0;
    this.#saves.setChannel(canEdit(role) ? "accepting" : "refusing");
    if (!canEdit(role)) this.#saves.forget();
    this.#publish({ loaded: true, role, setback: undefined });
    if (!this.#missedChanges) return;
    this.#missedChanges = false;
    for (const what of CHANGES) this.#announce(what);
  }

  #onAllCommitted(): void {
    this.#unsent = false;
    this.#copy?.committed();
  }

  /** There is no code when it was we who gave the socket up. */
  #onSocketLost(code: number | undefined): void {
    if (this.#destroyed || this.#state.ended) return;
    if (code !== undefined && !this.#provider.wsconnected) void this.#explainFailedAttempt();
    const setback = code === undefined ? undefined : setbackOfCloseCode(code);
    // Or the next socket would open with the very presence that closed this one.
    if (setback === "presence-too-large") this.awareness.setLocalState({});
    this.#missedChanges = true;
    this.#saves.setChannel("lost");
    this.#publish(setback && { setback });
  }

  /** The session that opened the socket has ended, but the browser may hold its successor. */
  async #tryNewSession(): Promise<void> {
    const answer = await this.#askForEnding();
    if (this.#destroyed || this.#state.ended) return;
    if (answer && answer !== "welcome") return this.#stop(answer);
    takeNewClientId(this.#provider);
    this.#provider.connect();
  }

  async #askForEnding(): ReturnType<typeof askForEnding> {
    await sessionSettled();
    return askForEnding(this.#address);
  }

  async #explainFailedAttempt(): Promise<void> {
    if (this.#askingForEnding) return;
    this.#askingForEnding = true;
    const answer = await this.#askForEnding();
    this.#askingForEnding = false;
    if (this.#destroyed || this.#state.ended || this.#provider.wsconnected) return;
    if (answer && answer !== "welcome") return this.#stop(answer);
    this.#refusals = answer ? this.#refusals + 1 : 0;
    this.#publish({ setback: this.#refusals >= REFUSALS_BEFORE_SAYING ? "socket-refused" : undefined });
  }

  /** The server will not have us back. The document stays readable, with whatever was not saved. */
  #stop(ended: Ending): void {
    if (this.#state.ended) return;
    this.#saves.setChannel("refusing");
    this.#publish({ ended, setback: undefined });
    this.#provider.disconnect();
  }

  #announce(what: Change): void {
    for (const listener of this.#changeListeners) listener(what);
  }

  #publish(changes: Partial<ConnectionState> = {}): void {
    const storageFailing = this.#copy?.failing || undefined;
    const next = { ...this.#state, ...changes, save: this.#saves.status, storageFailing };
    const fields = Object.keys(next) as (keyof ConnectionState)[];
    if (fields.every((field) => next[field] === this.#state[field])) return;
    this.#state = next;
    for (const listener of this.#stateListeners) listener();
  }
}

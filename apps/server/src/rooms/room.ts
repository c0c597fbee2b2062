import { CHANGES, canEdit, type ServerControl, type SyncLimits } from "@tautline/document";
import type { Access, Credentials, Store } from "@tautline/store";
import type { Relay } from "../cluster/relay.ts";
import type { EditedRoom } from "../cluster/relayed-edits.ts";
import { RoomLink } from "../cluster/room-link.ts";
import { AccessWatch } from "./access-watch.ts";
import type { Compactor } from "./compactor.ts";
import { EarlyUpdates } from "./early-updates.ts";
import { type ClientFrame, syncFrame } from "./frames.ts";
import type { LimitedSocket } from "./limited-socket.ts";
import type { LogWriter } from "./log-writer.ts";
import { Peer } from "./peer.ts";
import { Presence } from "./presence.ts";
import { Refresher } from "./refresher.ts";
import { Replica } from "./replica.ts";
import type { Tuning } from "./tuning.ts";

type Change = Extract<ServerControl, { type: "changed" }>["what"];

const TRY_AGAIN_LATER = 1013;

/** What all the rooms of a server share. */
export interface RoomServices {
  store: Store;
  writer: LogWriter;
  compactor: Compactor;
  relay: Relay | undefined;
  tuning: Tuning;
  limits: SyncLimits;
}

/** One project's live document and the sockets that share it. */
export class Room {
  /** Nobody may join before this resolves. */
  readonly loaded: Promise<void>;
  readonly #projectId: string;
  readonly #services: RoomServices;
  readonly #peers = new Set<Peer>();
  readonly #replica: Replica;
  readonly #early: EarlyUpdates;
  readonly #presence: Presence;
  readonly #link: RoomLink | undefined;
  readonly #logRefresher = new Refresher("read a room's log", () => this.#readNewRows());
  readonly #access: AccessWatch;
  /** The document holds every row up to this one. */
  #logPosition = 0n;
  #hasLoaded = false;

  constructor(projectId: string, services: RoomServices) {
    this.#projectId = projectId;
    this.#services = services;
    this.#access = new AccessWatch(services.store, projectId, (peer) => this.#onRoleChanged(peer));
    this.#replica = new Replica(services.limits);
    this.#early = new EarlyUpdates(this.#replica, services.limits, (peer, update) =>
      this.#edit(peer, update),
    );
    const { relay, tuning } = services;
    this.#presence = new Presence(
      (frame) => this.#broadcast(frame),
      tuning,
      relay && ((message) => relay.tell(projectId, message)),
    );
    this.#link = relay && this.#linkThrough(relay);
    this.loaded = this.#link?.open(() => this.#load()) ?? this.#load();
  }

  get peers(): ReadonlySet<Peer> {
    return this.#peers;
  }

  join(socket: LimitedSocket, credentials: Credentials, access: Access): void {
    const peer: Peer = new Peer(socket, credentials, access.role, {
      onFrame: (frame) => this.#receive(peer, frame),
      onGone: () => {
        this.#peers.delete(peer);
        this.#access.forget(peer);
        this.#presence.remove(peer);
      },
    });
    this.#peers.add(peer);
    this.#access.watch(peer, access);
    this.#askForEdits(peer);
    this.#presence.showAllTo(peer);
  }

  /** Something outside this room has appended to the log. */
  catchUp(): void {
    this.#logRefresher.request();
  }

  catchUpTo(position: bigint): void {
    if (position > this.#logPosition) this.catchUp();
  }

  /** A room need not read back what it wrote, unless another's rows came between. */
  noteOwnRow(position: bigint): void {
    if (position === this.#logPosition + 1n) this.#logPosition = position;
  }

  /** Resolves once all that the room holds is committed, whichever server it came from. */
  flush(): Promise<void> {
    return this.#link?.flush() ?? this.#services.writer.flush(this.#projectId);
  }

  /** One person's sockets, or else all. */
  reauthorize(userId?: string): void {
    this.#access.recheck(userId);
  }

  announce(what: Change): void {
    for (const peer of this.#peers) peer.tell({ type: "changed", what });
  }

  /** For when any of the store's events may have been missed. */
  refreshAll(): void {
    this.catchUp();
    this.reauthorize();
    for (const what of CHANGES) this.announce(what);
  }

  stop(): void {
    this.#link?.close();
    this.#logRefresher.stop();
    this.#access.stop();
  }

  #receive(peer: Peer, frame: ClientFrame): void {
    switch (frame.type) {
      case "state-vector":
        peer.send(syncFrame("step2", this.#replica.missingFrom(frame.stateVector)));
        break;
      case "update":
        if (canEdit(peer.role)) this.#edit(peer, frame.update);
        break;
      case "awareness":
        for (const entry of frame.entries) this.#presence.receive(peer, entry);
        break;
      case "query-awareness":
        this.#presence.showAllTo(peer);
        break;
      case "hello":
        peer.tell({ type: "access", role: peer.role });
        break;
      case "checkpoint":
        if (canEdit(peer.role)) this.#early.after(peer, () => this.#checkpoint(peer, frame.id));
        break;
    }
  }

  #edit(author: Peer, update: Uint8Array): void {
    if (this.#services.writer.isFull(this.#projectId)) {
      author.dismiss(TRY_AGAIN_LATER, "Too many edits are waiting for the database.");
      return;
    }
    const { change, toStore, needs } = this.#replica.accept(update);
    if (needs) this.#early.hold(author, update, needs);
    if (toStore) this.#store(toStore);
    if (!change) return;
    // The author lacks some of the change if the update released others that were waiting for it.
    const authorHasIt = Buffer.compare(change, update) === 0;
    this.#broadcast(syncFrame("update", change), authorHasIt ? author : undefined);
  }

  #store(update: Uint8Array): void {
    this.#link?.edits.adopt();
    this.#services.writer.append(this.#projectId, update);
    this.#link?.share(update);
  }

  /** For an update from the log or another server. Returns what it changed. */
  #applyTrusted(update: Uint8Array): Uint8Array | undefined {
    const { change } = this.#replica.apply(update);
    if (change) this.#broadcast(syncFrame("update", change));
    return change;
  }

  #linkThrough(relay: Relay): RoomLink {
    const room: EditedRoom = {
      canApply: (update) => this.#hasLoaded && this.#replica.isReadyFor(update),
      apply: (update) => this.#applyTrusted(update),
      store: (update) => this.#services.writer.append(this.#projectId, update),
      readLog: () => this.catchUp(),
    };
    return new RoomLink(this.#projectId, { ...this.#services, relay }, room, this.#presence);
  }

  #checkpoint(peer: Peer, id: number): void {
    // The peer's edits may have come by way of another server, which may have died since.
    this.#link?.edits.adopt();
    this.#services.writer.watch(this.#projectId, {
      committed: () => peer.tell({ type: "committed", id }),
      failed: () => peer.tell({ type: "commit-failed" }),
    });
  }

  /** Must precede "access", which tells the editor that it has resent its edits and may checkpoint. */
  #askForEdits(peer: Peer): void {
    peer.send(syncFrame("step1", this.#replica.stateVector()));
  }

  #broadcast(frame: Uint8Array, except?: Peer): void {
    for (const peer of this.#peers) if (peer !== except) peer.send(frame);
  }

  async #load(): Promise<void> {
    const { updates, last } = await this.#services.store.log.read(this.#projectId);
    this.#replica.load(updates);
    this.#logPosition = last;
    this.#hasLoaded = true;
    // The first update is the snapshot.
    if (updates.length > 1) this.#services.compactor.countRows(this.#projectId, updates.length - 1);
  }

  async #readNewRows(): Promise<void> {
    await this.loaded;
    const { updates, last } = await this.#services.store.log.read(this.#projectId, this.#logPosition);
    for (const update of updates) this.#applyTrusted(update);
    if (last > this.#logPosition) this.#logPosition = last;
    this.#link?.edits.retryEarly();
  }

  #onRoleChanged(peer: Peer): void {
    this.#presence.vetAgain(peer);
    this.#askForEdits(peer);
    peer.tell({ type: "access", role: peer.role });
  }
}

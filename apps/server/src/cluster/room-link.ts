import type { LogWriter } from "../rooms/log-writer.ts";
import type { Presence } from "../rooms/presence.ts";
import type { Tuning } from "../rooms/tuning.ts";
import type { Message } from "./messages.ts";
import type { Relay, RoomListener } from "./relay.ts";
import { type EditedRoom, RelayedEdits } from "./relayed-edits.ts";

/** Redis drops a subscriber that is some megabytes behind, so a larger edit travels by the log. */
const MOST_RELAYED_BYTES = 2 ** 20;

interface LinkServices {
  relay: Relay;
  writer: LogWriter;
  tuning: Tuning;
}

/** Joins a room to the rooms that other servers have open for the same project. */
export class RoomLink implements RoomListener {
  readonly edits: RelayedEdits;
  readonly #projectId: string;
  readonly #services: LinkServices;
  readonly #presence: Presence;
  /** The servers that have told us of people, and whether they have done so since we last reconnected. */
  readonly #answered = new Map<string, boolean>();
  #storedToTell: number | undefined;

  constructor(projectId: string, services: LinkServices, room: EditedRoom, presence: Presence) {
    this.#projectId = projectId;
    this.#services = services;
    this.#presence = presence;
    this.edits = new RelayedEdits(room, services.tuning.adoptAfterMs);
  }

  /** Listens before it loads, so that nothing falls between. */
  async open(load: () => Promise<void>): Promise<void> {
    const { relay } = this.#services;
    await relay.enter(this.#projectId, this);
    await Promise.all([load(), relay.callRoll(this.#projectId)]);
    this.edits.retryEarly();
  }

  close(): void {
    this.#services.relay.leave(this.#projectId, this);
    this.edits.stop();
  }

  /** Passes on an edit that has just been given to the writer, and later that it is committed. */
  share(update: Uint8Array): void {
    const serial = this.#services.relay.nextSerial();
    if (update.length <= MOST_RELAYED_BYTES) this.#tell({ type: "edit", serial, update });
    this.#services.writer.watch(this.#projectId, {
      committed: () => this.#tellStored(serial),
      failed: () => {},
    });
  }

  hear(server: string, message: Message): void {
    switch (message.type) {
      case "edit":
        this.edits.receive({ server, serial: message.serial, update: message.update });
        break;
      case "stored":
        this.edits.confirm(server, message.serial);
        break;
      case "presence":
        this.#answered.set(server, true);
        this.#presence.receiveRemote(server, message.seats, message.complete);
        break;
      case "contest":
        this.#presence.checkHolder(message.clientId);
        break;
      case "roll-call":
        this.#presence.tellRoll();
        break;
    }
  }

  async resynchronize(): Promise<void> {
    this.#presence.tellRoll();
    for (const server of this.#answered.keys()) this.#answered.set(server, false);
    await this.#services.relay.callRoll(this.#projectId);
    // These have closed the room while we could not hear.
    for (const [server, answered] of this.#answered) if (!answered) this.serverGone(server);
  }

  serverGone(server: string): void {
    this.#answered.delete(server);
    this.#presence.receiveRemote(server, [], true);
  }

  flush(): Promise<void> {
    this.edits.adopt();
    return this.#services.writer.flush(this.#projectId);
  }

  #tell(message: Message): void {
    this.#services.relay.tell(this.#projectId, message);
  }

  /** One message for all the edits of a commit. */
  #tellStored(serial: number): void {
    this.#storedToTell = serial;
    queueMicrotask(() => {
      if (this.#storedToTell === serial) this.#tell({ type: "stored", serial });
    });
  }
}

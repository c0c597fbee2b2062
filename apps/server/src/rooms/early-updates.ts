import { canEdit, type Needs, type SyncLimits } from "@tautline/document";
import { syncFrame } from "./frames.ts";
import type { Peer } from "./peer.ts";
import { Refusal } from "./refusal.ts";
import type { Replica } from "./replica.ts";

interface Held {
  update: Uint8Array;
  needs: Needs;
}

interface Queue {
  updates: Held[];
  bytes: number;
  /** What to do once nothing of this author's waits. */
  whenEmpty?: () => void;
}

/**
 * Clients' updates that came before those they depend on. They are neither shown nor stored until then, so
 * their author's checkpoint waits with them. They outlast their socket, as the rest may come by another.
 */
export class EarlyUpdates {
  readonly #replica: Replica;
  readonly #limits: SyncLimits;
  readonly #edit: (author: Peer, update: Uint8Array) => void;
  readonly #queues = new Map<Peer, Queue>();
  #releasing = false;

  constructor(replica: Replica, limits: SyncLimits, edit: (author: Peer, update: Uint8Array) => void) {
    this.#replica = replica;
    this.#limits = limits;
    this.#edit = edit;
    replica.onChange = () => this.#releaseSoon();
  }

  hold(author: Peer, update: Uint8Array, needs: Needs): void {
    let queue = this.#queues.get(author);
    if (!queue) {
      queue = { updates: [], bytes: 0 };
      this.#queues.set(author, queue);
      // The author most likely has what is missing, and a y-websocket client answers this with it.
      author.send(syncFrame("step1", this.#replica.stateVector()));
    }
    // A copy, or the update would keep the socket's whole read buffer alive.
    queue.updates.push({ update: new Uint8Array(update), needs });
    queue.bytes += update.length;
    this.#shed();
  }

  /** Runs the task once none of the author's updates waits. A later task replaces one that has not run. */
  after(author: Peer, task: () => void): void {
    const queue = this.#queues.get(author);
    if (queue) queue.whenEmpty = task;
    else task();
  }

  /** Past the limit, whoever holds the most goes. They still have their edits, and resend them on return. */
  #shed(): void {
    const { earlyUpdates, messageBytes } = this.#limits;
    const share = ({ updates, bytes }: Queue): number =>
      Math.max(updates.length / earlyUpdates, bytes / messageBytes);
    let total = 0;
    for (const queue of this.#queues.values()) total += share(queue);
    if (total <= 1) return;
    for (const [author, queue] of [...this.#queues].sort(([, a], [, b]) => share(b) - share(a))) {
      this.#refuse(author, new Refusal("tooFast"));
      total -= share(queue);
      if (total <= 1) return;
    }
  }

  #refuse(author: Peer, { code, message }: Refusal): void {
    this.#queues.delete(author);
    author.dismiss(code, message);
  }

  /** Not at once, because the change that releases an update must reach the peers and the log before it. */
  #releaseSoon(): void {
    if (this.#releasing || this.#queues.size === 0) return;
    this.#releasing = true;
    queueMicrotask(() => {
      while ([...this.#queues].some(([author, queue]) => this.#releaseOne(author, queue)));
      this.#releasing = false;
    });
  }

  #releaseOne(author: Peer, queue: Queue): boolean {
    const index = queue.updates.findIndex(({ needs }) => this.#replica.meets(needs));
    if (index < 0) return false;
    const [{ update }] = queue.updates.splice(index, 1) as [Held];
    queue.bytes -= update.length;
    if (!canEdit(author.role)) return this.#queues.delete(author);
    try {
      this.#edit(author, update);
    } catch (error) {
      this.#refuse(author, Refusal.of(error));
      return true;
    }
    if (queue.updates.length === 0) {
      this.#queues.delete(author);
      queue.whenEmpty?.();
    }
    return true;
  }
}

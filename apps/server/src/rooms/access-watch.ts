import { CLOSE } from "@tautline/document";
import { type Access, type Store, StoreError } from "@tautline/store";
import type { Peer } from "./peer.ts";
import { Refresher } from "./refresher.ts";

/** Far below the 25 days at which a timer overflows, and short enough to notice a clock that was set. */
const LONGEST_WAIT_MS = 60_000;

interface Watched {
  userId: string | undefined;
  expiry?: NodeJS.Timeout;
}

/** Keeps each socket of a room at the access that its credentials give now, and closes it when that ends. */
export class AccessWatch {
  readonly #store: Store;
  readonly #projectId: string;
  readonly #onRoleChanged: (peer: Peer) => void;
  readonly #watched = new Map<Peer, Watched>();
  readonly #due = new Set<Peer>();
  readonly #refresher = new Refresher("check access to a room", () => this.#checkDue());

  constructor(store: Store, projectId: string, onRoleChanged: (peer: Peer) => void) {
    this.#store = store;
    this.#projectId = projectId;
    this.#onRoleChanged = onRoleChanged;
  }

  watch(peer: Peer, { userId, expiresAt }: Access): void {
    if (peer.gone) return;
    clearTimeout(this.#watched.get(peer)?.expiry);
    const watched: Watched = { userId };
    this.#watched.set(peer, watched);
    if (!expiresAt) return;
    // The database is not asked, so that an outage cannot prolong a link.
    const closeIfExpired = (): void => {
      const leftMs = expiresAt.getTime() - Date.now();
      if (leftMs <= 0) peer.dismiss(CLOSE.accessEnded, "This link has expired.");
      else watched.expiry = setTimeout(closeIfExpired, Math.min(leftMs, LONGEST_WAIT_MS)).unref();
    };
    closeIfExpired();
  }

  forget(peer: Peer): void {
    clearTimeout(this.#watched.get(peer)?.expiry);
    this.#watched.delete(peer);
    this.#due.delete(peer);
  }

  /** Authorizes one person's sockets again, or else all. */
  recheck(userId?: string): void {
    for (const [peer, watched] of this.#watched) {
      if (userId === undefined || watched.userId === userId) this.#due.add(peer);
    }
    if (this.#due.size > 0) this.#refresher.request();
  }

  stop(): void {
    this.#refresher.stop();
  }

  async #checkDue(): Promise<void> {
    const peers = [...this.#due];
    this.#due.clear();
    const checks = await Promise.allSettled(peers.map((peer) => this.#check(peer)));
    const failed = checks.find((check) => check.status === "rejected");
    if (failed) throw failed.reason;
  }

  async #check(peer: Peer): Promise<void> {
    try {
      const access = await this.#store.authorize(peer.credentials, this.#projectId, "view");
      this.watch(peer, access);
      if (access.role === peer.role) return;
      peer.role = access.role;
      if (!peer.gone) this.#onRoleChanged(peer);
    } catch (error) {
      if (!(error instanceof StoreError)) {
        if (!peer.gone) this.#due.add(peer);
        throw error;
      }
      if (error.code === "not_found") peer.dismiss(CLOSE.projectGone, "This project is gone.");
      else peer.dismiss(CLOSE.accessEnded, "Your access to this project has ended.");
    }
  }
}

import { CLOSE } from "@tautline/document";
import { type Access, type Store, StoreError } from "@tautline/store";
import type { Peer } from "./peer.ts";
import { Refresher } from "./refresher.ts";

/** Far below the 25 days at which a timer overflows, and short enough to notice a clock that was set. */
const LONGEST_WAIT_MS = 60_000;

interface Watched {
  /** Whose own access the socket has. A link's does not depend on who holds it. */
  userId: string | undefined;
  linkId: string | undefined;
  expiry?: NodeJS.Timeout;
}

type Group = [Peer, ...Peer[]];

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

  watch(peer: Peer, { userId, linkId, expiresAt }: Access): void {
    if (peer.gone) return;
    clearTimeout(this.#watched.get(peer)?.expiry);
    const watched: Watched = { userId: linkId ? undefined : userId, linkId };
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
    // A link alone decides what its sockets may do, so a whole class on one link costs one check.
    const groups = new Map<string | Peer, Group>();
    for (const peer of this.#due) {
      const key = this.#watched.get(peer)?.linkId ?? peer;
      const group = groups.get(key);
      if (group) group.push(peer);
      else groups.set(key, [peer]);
    }
    this.#due.clear();
    const checks = await Promise.allSettled([...groups.values()].map((group) => this.#check(group)));
    const failed = checks.find((check) => check.status === "rejected");
    if (failed) throw failed.reason;
  }

  async #check(group: Group): Promise<void> {
    try {
      const access = await this.#store.authorize(group[0].credentials, this.#projectId, "view");
      for (const peer of group) this.#grant(peer, access);
    } catch (error) {
      if (!(error instanceof StoreError)) {
        for (const peer of group) if (!peer.gone) this.#due.add(peer);
        throw error;
      }
      for (const peer of group) {
        if (error.code === "not_found") peer.dismiss(CLOSE.projectGone, "This project is gone.");
        else peer.dismiss(CLOSE.accessEnded, "Your access to this project has ended.");
      }
    }
  }

  #grant(peer: Peer, access: Access): void {
    this.watch(peer, access);
    if (access.role === peer.role) return;
    peer.role = access.role;
    if (!peer.gone) this.#onRoleChanged(peer);
  }
}

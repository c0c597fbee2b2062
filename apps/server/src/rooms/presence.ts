import { decodeUtf8, encodeUtf8 } from "lib0/string";
import { type AwarenessEntry, awarenessFrame } from "./frames.ts";
import type { Peer } from "./peer.ts";
import type { Tuning } from "./tuning.ts";

const ABSENT = encodeUtf8("null");

/**
 * Who is in a room and where they point: the awareness protocol. A socket speaks for one client id, the
 * first free one that it announces. Other ids in its frames are ignored rather than refused, because the
 * stock client repeats everything it hears.
 */
export class Presence {
  readonly #broadcast: (frame: Uint8Array) => void;
  readonly #tuning: Tuning;
  readonly #entries = new Map<Peer, AwarenessEntry>();
  readonly #holders = new Map<number, Peer>();
  /** The newest announcement of each peer that waits to hear whether its id's holder is dead. */
  readonly #claims = new Map<Peer, AwarenessEntry>();
  readonly #unsent = new Map<number, AwarenessEntry>();

  constructor(broadcast: (frame: Uint8Array) => void, tuning: Tuning) {
    this.#broadcast = broadcast;
    this.#tuning = tuning;
  }

  showAllTo(peer: Peer): void {
    if (this.#entries.size > 0) peer.send(awarenessFrame([...this.#entries.values()]));
  }

  /** Throws if a state that would be passed on is malformed. */
  receive(peer: Peer, entry: AwarenessEntry): void {
    const current = this.#entries.get(peer);
    if (current && (entry.clientId !== current.clientId || entry.clock < current.clock)) return;
    const present = isPresent(entry);
    if (current && !present) this.#withdraw(peer, entry);
    else if (current) this.#hold(peer, entry);
    else if (present) this.#claim(peer, entry);
    else if (this.#claims.get(peer)?.clientId === entry.clientId) this.#claims.delete(peer);
  }

  remove(peer: Peer): void {
    const current = this.#entries.get(peer);
    if (current) this.#withdraw(peer, current);
    this.#claims.delete(peer);
  }

  #claim(peer: Peer, entry: AwarenessEntry): void {
    const holder = this.#holders.get(entry.clientId);
    if (holder) {
      void this.#contest(peer, entry, holder);
      return;
    }
    this.#hold(peer, entry);
    // A returning client repeats its last clock, which the others would ignore as old news. Told that it
    // is absent, it announces itself again with a higher one.
    peer.send(awarenessFrame([{ ...entry, state: ABSENT }]));
  }

  /**
   * A client that lost its network comes back before we notice that its old socket is dead. Credentials
   * cannot tell it from an impostor with the same link, but a ping can: a holder that answers keeps its id.
   */
  async #contest(peer: Peer, entry: AwarenessEntry, holder: Peer): Promise<void> {
    const underWay = this.#claims.has(peer);
    this.#claims.set(peer, entry);
    if (underWay) return;
    await holder.dropUnlessHeardWithin(this.#tuning.contestedPresenceMs);
    const newest = this.#claims.get(peer);
    this.#claims.delete(peer);
    if (newest && holder.gone && !this.#entries.has(peer)) this.#claim(peer, newest);
  }

  #hold(peer: Peer, entry: AwarenessEntry): void {
    // A copy, or the entry would keep the socket's whole read buffer alive.
    const kept = { ...entry, state: new Uint8Array(entry.state) };
    this.#entries.set(peer, kept);
    this.#holders.set(kept.clientId, peer);
    this.#queue(kept);
  }

  #withdraw(peer: Peer, { clientId, clock }: AwarenessEntry): void {
    this.#entries.delete(peer);
    this.#holders.delete(clientId);
    this.#queue({ clientId, clock, state: ABSENT });
  }

  #queue(entry: AwarenessEntry): void {
    if (this.#unsent.size === 0) setTimeout(() => this.#sendTick(), this.#tuning.presenceTickMs).unref();
    this.#unsent.set(entry.clientId, entry);
  }

  /** One frame serves all, senders included: without that echo a lone client would time out. */
  #sendTick(): void {
    const frame = awarenessFrame([...this.#unsent.values()]);
    this.#unsent.clear();
    this.#broadcast(frame);
  }
}

function isPresent({ state }: AwarenessEntry): boolean {
  const value: unknown = JSON.parse(decodeUtf8(state));
  if (typeof value !== "object") throw new Error("An awareness state must be an object or null.");
  return value !== null;
}

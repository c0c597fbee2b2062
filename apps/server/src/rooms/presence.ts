import type { Message } from "../cluster/messages.ts";
import { type AwarenessEntry, awarenessFrame } from "./frames.ts";
import type { Peer } from "./peer.ts";
import { vetPresence } from "./presence-state.ts";
import { ABSENT, isVacated, ownerOf, type Seat, Seating } from "./seating.ts";
import type { Tuning } from "./tuning.ts";

/** This server's name in the seating. */
const HERE = "";

/**
 * Who is in a room and where they point: the awareness protocol. A socket speaks for one client id, the
 * first free one that it announces. Other ids in its frames are ignored rather than refused, because the
 * stock client repeats everything it hears.
 */
export class Presence {
  readonly #broadcast: (frame: Uint8Array) => void;
  readonly #tellServers: ((message: Message) => void) | undefined;
  readonly #tuning: Tuning;
  readonly #seating = new Seating();
  readonly #seats = new Map<Peer, Seat>();
  readonly #peers = new Map<number, Peer>();
  /** The newest announcement of each peer that waits to hear whether its id's holder is dead. */
  readonly #claims = new Map<Peer, { entry: AwarenessEntry; until: number }>();
  readonly #unsent = new Map<number, AwarenessEntry>();
  readonly #unrelayed = new Map<number, Seat>();
  #tick: NodeJS.Timeout | undefined;

  constructor(
    broadcast: (frame: Uint8Array) => void,
    tuning: Tuning,
    tellServers?: (message: Message) => void,
  ) {
    this.#broadcast = broadcast;
    this.#tuning = tuning;
    this.#tellServers = tellServers;
  }

  showAllTo(peer: Peer): void {
    const holders = this.#seating.holders();
    if (holders.length > 0) peer.send(awarenessFrame(holders));
  }

  /** Throws if a state that would be passed on is malformed. */
  receive(peer: Peer, entry: AwarenessEntry): void {
    const current = this.#seats.get(peer);
    if (current && (entry.clientId !== current.clientId || entry.clock < current.clock)) return;
    const present = vetPresence(peer, entry);
    if (current && present) this.#hold(peer, present, current);
    else if (current) this.#withdraw(peer, { ...current, clock: entry.clock });
    else if (present) this.#claim(peer, present);
    else if (this.#claims.get(peer)?.entry.clientId === entry.clientId) this.#claims.delete(peer);
  }

  /** After a change of role, which may forbid part of what the peer shows. */
  vetAgain(peer: Peer): void {
    const current = this.#seats.get(peer);
    const allowed = current && vetPresence(peer, current);
    if (!allowed || allowed.state.length === current.state.length) return;
    this.#hold(peer, { ...allowed, clock: current.clock + 1 }, current);
  }

  remove(peer: Peer): void {
    this.#claims.delete(peer);
    const current = this.#seats.get(peer);
    if (current) this.#withdraw(peer, current);
  }

  /** Another server's changes or, if `complete`, all the people that it has. */
  receiveRemote(server: string, seats: Seat[], complete: boolean): void {
    if (complete) {
      const named = new Set(seats.map(({ clientId }) => clientId));
      for (const seat of this.#seating.seatsOn(server)) {
        if (!named.has(seat.clientId)) this.#record(server, { ...seat, state: ABSENT });
      }
    }
    for (const seat of seats) {
      this.#record(server, seat);
      this.#settleRivalry(seat);
    }
  }

  /** Tells the other servers all the people that this one has. */
  tellRoll(): void {
    this.#tellServers?.({ type: "presence", seats: [...this.#seats.values()], complete: true });
  }

  /** Somebody claims this id. If a dead socket here holds it, that frees it. */
  checkHolder(clientId: number): void {
    void this.#peers.get(clientId)?.dropUnlessHeardWithin(this.#tuning.contestedPresenceMs);
  }

  #claim(peer: Peer, entry: AwarenessEntry): void {
    const owner = ownerOf(peer.credentials);
    if (!this.#seating.isOpenTo(entry.clientId, owner)) return;
    if (this.#seating.holder(entry.clientId)) {
      this.#contest(peer, entry);
      return;
    }
    this.#claims.delete(peer);
    // The fraction keeps two servers' seats from being equally old.
    this.#hold(peer, entry, { owner, since: Date.now() + Math.random() });
    askToRepeat(peer, entry);
  }

  /**
   * A client that lost its network, or its server, comes back before we notice. Credentials cannot tell it
   * from an impostor with the same link, but a ping can: a holder that answers keeps its id.
   */
  #contest(peer: Peer, entry: AwarenessEntry): void {
    const now = performance.now();
    const claim = this.#claims.get(peer);
    if (claim && claim.until > now) {
      claim.entry = entry;
      return;
    }
    const { contestedPresenceMs, serverBeatMs, missedBeats } = this.#tuning;
    this.#claims.set(peer, { entry, until: now + contestedPresenceMs + 2 * serverBeatMs * missedBeats });
    if (this.#peers.has(entry.clientId)) this.checkHolder(entry.clientId);
    else this.#tellServers?.({ type: "contest", clientId: entry.clientId });
  }

  /** Two servers that could not hear each other have both given an id out. The later seat yields. */
  #settleRivalry(rival: Seat): void {
    const peer = this.#peers.get(rival.clientId);
    const seat = peer && this.#seats.get(peer);
    if (!peer || !seat) return;
    if (this.#seating.holder(seat.clientId) !== seat) {
      this.#withdraw(peer, seat);
      this.#claim(peer, seat);
    } else if (isVacated(rival) && rival.clock >= seat.clock) {
      askToRepeat(peer, rival);
    }
  }

  #hold(peer: Peer, entry: AwarenessEntry, { owner, since }: Pick<Seat, "owner" | "since">): void {
    const seat = { clientId: entry.clientId, clock: entry.clock, state: entry.state, owner, since };
    this.#seats.set(peer, seat);
    this.#peers.set(seat.clientId, peer);
    this.#record(HERE, seat);
  }

  #withdraw(peer: Peer, seat: Seat): void {
    this.#seats.delete(peer);
    this.#peers.delete(seat.clientId);
    this.#record(HERE, { ...seat, state: ABSENT });
  }

  #record(server: string, seat: Seat): void {
    const news = this.#seating.record(server, seat);
    if (server === HERE && this.#tellServers) this.#unrelayed.set(seat.clientId, seat);
    if (news) this.#unsent.set(news.clientId, news);
    this.#tick ??= setTimeout(() => this.#sendTick(), this.#tuning.presenceTickMs).unref();
    if (news && isVacated(news)) this.#grantClaims(news.clientId);
  }

  #grantClaims(clientId: number): void {
    for (const [peer, { entry, until }] of this.#claims) {
      if (entry.clientId === clientId && until > performance.now()) this.#claim(peer, entry);
    }
  }

  /** One frame serves all, senders included: without that echo a lone client would time out. */
  #sendTick(): void {
    this.#tick = undefined;
    const [entries, seats] = [[...this.#unsent.values()], [...this.#unrelayed.values()]];
    this.#unsent.clear();
    this.#unrelayed.clear();
    if (seats.length > 0) this.#tellServers?.({ type: "presence", seats, complete: false });
    if (entries.length > 0) this.#broadcast(awarenessFrame(entries));
  }
}

/**
 * A returning client repeats its last clock, which the others would ignore as old news. Told that it is
 * absent, it announces itself again with a higher one.
 */
function askToRepeat(peer: Peer, { clientId, clock }: AwarenessEntry): void {
  peer.send(awarenessFrame([{ clientId, clock, state: ABSENT }]));
}

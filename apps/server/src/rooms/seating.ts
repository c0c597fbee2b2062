import { createHash } from "node:crypto";
import type { Credentials } from "@tautline/store";
import { encodeUtf8 } from "lib0/string";
import type { AwarenessEntry } from "./frames.ts";

/** A client id in the hands of one socket, with its latest presence. */
export interface Seat extends AwarenessEntry {
  /** A digest of the socket's credentials. */
  owner: string;
  /** When the socket took the id, in milliseconds since 1970. */
  since: number;
}

export const ABSENT: Uint8Array = encodeUtf8("null");

const RESERVED_MS = 60_000;
const MOST_RESERVATIONS = 2_000;

export function ownerOf({ token, headers }: Credentials): string {
  const secret = token ?? headers.get("cookie") ?? "";
  return createHash("sha256").update(secret).digest().toString("base64url", 0, 12);
}

export function isVacated({ state }: AwarenessEntry): boolean {
  return state.length === ABSENT.length && Buffer.compare(state, ABSENT) === 0;
}

/** Who holds each client id of a room, on any server, and for whom an id is kept after they have left. */
export class Seating {
  /** By client id, then by server. Servers that could not hear each other may both have given an id out. */
  readonly #seats = new Map<number, Map<string, Seat>>();
  /** Oldest first. */
  readonly #reservations = new Map<number, { owner: string; until: number }>();

  /** The seat that counts: the one taken first. */
  holder(clientId: number): Seat | undefined {
    let first: Seat | undefined;
    for (const seat of this.#seats.get(clientId)?.values() ?? []) {
      if (!first || seat.since < first.since) first = seat;
    }
    return first;
  }

  holders(): Seat[] {
    return [...this.#seats.keys()].flatMap((clientId) => this.holder(clientId) ?? []);
  }

  seatsOn(server: string): Seat[] {
    return [...this.#seats.values()].flatMap((byServer) => byServer.get(server) ?? []);
  }

  /** False if the id is held by, or kept for, other credentials. */
  isOpenTo(clientId: number, owner: string): boolean {
    const holder = this.holder(clientId);
    if (holder) return holder.owner === owner;
    const reservation = this.#reservations.get(clientId);
    return !reservation || reservation.owner === owner || reservation.until < performance.now();
  }

  /** Takes, updates or vacates a server's seat. Returns what the room's sockets must be told, if anything. */
  record(server: string, seat: Seat): AwarenessEntry | undefined {
    const { clientId } = seat;
    const before = this.holder(clientId);
    const byServer = this.#seats.get(clientId) ?? new Map<string, Seat>();
    if (isVacated(seat)) byServer.delete(server);
    else byServer.set(server, seat);
    if (byServer.size > 0) {
      this.#seats.set(clientId, byServer);
      const holder = this.holder(clientId);
      return holder === before ? undefined : holder;
    }
    this.#seats.delete(clientId);
    if (!before) return undefined;
    this.#reserve(before);
    return seat;
  }

  #reserve({ clientId, owner }: Seat): void {
    const now = performance.now();
    this.#reservations.delete(clientId);
    this.#reservations.set(clientId, { owner, until: now + RESERVED_MS });
    for (const [oldest, { until }] of this.#reservations) {
      if (until > now && this.#reservations.size <= MOST_RESERVATIONS) break;
      this.#reservations.delete(oldest);
    }
  }
}

import type { Duplex } from "node:stream";
import type { SyncLimits } from "@tautline/document";
import type { WebSocket } from "ws";
import { Allowance } from "./allowance.ts";
import { Refusal } from "./refusal.ts";

/** Shorter pauses would cost more in timers than they save. */
const LEAST_PAUSE_MS = 20;
/** A break of this long between two pauses means that the sender has slowed down. */
const CALM_MS = 1_000;
const LARGE_FRAME_BYTES = 2 ** 20;
/** About half a megabit a second. */
const SLOWEST_BYTES_PER_MS = 64;

/** How fast one socket may send, and how far behind it may read. */
export class Flow {
  readonly limits: SyncLimits;
  readonly #socket: WebSocket;
  readonly #messages: Allowance;
  readonly #bytes: Allowance;
  readonly #syncs: Allowance;
  #pause: NodeJS.Timeout | undefined;
  #slowedSince = 0;
  #resumedAt = Number.NEGATIVE_INFINITY;
  #largestUnsent = 0;
  #downloadingUntil = 0;
  #chunksHeard = 0;

  /** `transport` is the connection under the socket, where a long upload shows before it is a message. */
  constructor(socket: WebSocket, transport: Duplex, limits: SyncLimits) {
    this.limits = limits;
    this.#socket = socket;
    this.#messages = new Allowance(limits.messagesPerSecond, limits.messageBurst);
    this.#bytes = new Allowance(limits.bytesPerSecond, limits.messageBytes);
    this.#syncs = new Allowance(limits.syncsPerSecond, limits.syncBurst);
    transport.on("data", () => this.#chunksHeard++);
    socket.on("pong", () => {
      if (socket.bufferedAmount === 0) this.#downloadingUntil = 0;
    });
  }

  /** Returns a test of whether the client has since been heard from, or has an excuse for its silence. */
  listen(): () => boolean {
    const before = this.#chunksHeard;
    const excused = (): boolean => this.#pause !== undefined || performance.now() < this.#downloadingUntil;
    const wasExcused = excused();
    return () => this.#chunksHeard > before || wasExcused || excused();
  }

  /** Stops reading while the sender is in debt, so that TCP holds it back. Throws if that goes on too long. */
  countMessage(bytes: number): void {
    const debtMs = Math.max(this.#messages.spend(1), this.#bytes.spend(bytes));
    if (debtMs === 0 || this.#pause || this.#socket.readyState !== this.#socket.OPEN) return;
    const now = performance.now();
    if (now - this.#resumedAt > CALM_MS) this.#slowedSince = now;
    if (now - this.#slowedSince > this.limits.slowedMs) throw new Refusal("tooFast");
    this.#socket.pause();
    // The rest of what has been read already is counted before the debt is looked at again.
    this.#pause = setTimeout(() => this.#waitOutDebt(), LEAST_PAUSE_MS).unref();
  }

  /** Throws past the limit: thousands fit in one read, so a pause would come too late. */
  countSync(): void {
    if (this.#syncs.spend(1) > 0) throw new Refusal("tooFast");
  }

  /** Whether more may be queued for this reader. One large frame, such as a first sync, is not held against it. */
  maySend(bytes: number): boolean {
    const unsent = this.#socket.bufferedAmount;
    this.#largestUnsent = Math.max(Math.min(this.#largestUnsent, unsent), bytes);
    if (bytes >= LARGE_FRAME_BYTES) {
      // A ping waits behind the frame.
      const arrival = performance.now() + bytes / SLOWEST_BYTES_PER_MS;
      this.#downloadingUntil = Math.max(this.#downloadingUntil, arrival);
    }
    return unsent + bytes - this.#largestUnsent <= this.limits.backlogBytes;
  }

  /** Before closing, too: the client's answer has to be read. */
  resume(): void {
    if (!this.#pause) return;
    clearTimeout(this.#pause);
    this.#pause = undefined;
    this.#resumedAt = performance.now();
    this.#socket.resume();
  }

  #waitOutDebt(): void {
    const debtMs = Math.max(this.#messages.spend(0), this.#bytes.spend(0));
    if (debtMs > 0) this.#pause = setTimeout(() => this.resume(), debtMs).unref();
    else this.resume();
  }
}

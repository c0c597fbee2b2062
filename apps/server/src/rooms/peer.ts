import { encodeControl, type Role, type ServerControl, type SyncLimits } from "@tautline/document";
import type { Credentials } from "@tautline/store";
import { type ClientFrame, readFrame } from "./frames.ts";
import type { LimitedSocket } from "./limited-socket.ts";
import { Refusal } from "./refusal.ts";

export interface PeerHandlers {
  /** If this throws, the socket is closed: as malformed, unless the error is a `Refusal`. */
  onFrame(frame: ClientFrame): void;
  onGone(): void;
}

const SERVICE_RESTART = 1012;
const GOODBYE_MS = 1_000;

/** One socket in a room. */
export class Peer {
  readonly credentials: Credentials;
  role: Role;
  readonly #socket: LimitedSocket;
  readonly #handlers: PeerHandlers;
  /** Stock clients complain of control frames, so only those who have sent one get any. */
  #speaksControl = false;
  #gone = false;

  constructor(socket: LimitedSocket, credentials: Credentials, role: Role, handlers: PeerHandlers) {
    this.#socket = socket;
    this.credentials = credentials;
    this.role = role;
    this.#handlers = handlers;
    socket.on("message", (data: Buffer, isBinary) => this.#guard(() => this.#receive(data, isBinary)));
    socket.on("ping", (data) => this.#guard(() => this.#countPing(data)));
    socket.on("pong", (data) => this.#guard(() => socket.flow.countMessage(data.length)));
    // After an error `ws` closes the socket by itself, with the fitting code.
    socket.on("error", () => this.#leave());
    socket.on("close", () => this.#leave());
  }

  get gone(): boolean {
    return this.#gone;
  }

  get limits(): SyncLimits {
    return this.#socket.flow.limits;
  }

  /** Closes the socket instead, if its reader is too far behind. */
  send(frame: Uint8Array): void {
    if (this.#socket.readyState !== this.#socket.OPEN) return;
    if (this.#socket.flow.maySend(frame.length)) {
      this.#socket.sendBinary(frame);
      return;
    }
    const { code, message } = new Refusal("tooSlow");
    this.#socket.close(code, message);
    // Not now: the caller may be halfway through recording this very peer.
    queueMicrotask(() => this.#leave());
  }

  tell(message: ServerControl): void {
    if (this.#speaksControl) this.send(encodeControl(message));
  }

  /** Takes effect at once: frames that are already on their way are not read. */
  dismiss(code: number, reason: string): void {
    this.#socket.close(code, reason);
    this.#leave();
  }

  /** Asks the client to come back later, and reads what it had sent until it agrees. */
  async sayGoodbye(): Promise<void> {
    const closed = new Promise((resolve) => this.#socket.once("close", resolve));
    const deadline = setTimeout(() => this.#socket.terminate(), GOODBYE_MS);
    this.#socket.close(SERVICE_RESTART, "The server is stopping.");
    await closed;
    clearTimeout(deadline);
  }

  /** Pings, and drops the socket unless something is heard from it in time. Resolves after that time. */
  dropUnlessHeardWithin(patienceMs: number): Promise<void> {
    const isAlive = this.#socket.flow.listen();
    this.#socket.ping();
    return new Promise((resolve) => {
      const judge = (): void => {
        if (!isAlive()) {
          this.#socket.terminate();
          this.#leave();
        }
        resolve();
      };
      // If this process was busy, the answer may be waiting unread: let sockets be read first.
      setTimeout(() => setImmediate(judge), patienceMs).unref();
    });
  }

  #receive(data: Buffer, isBinary: boolean): void {
    const { flow } = this.#socket;
    flow.countMessage(data.length);
    if (!isBinary) throw new Error("Frames must be binary.");
    const frame = readFrame(data);
    if (frame.type === "state-vector" || frame.type === "query-awareness") flow.countSync();
    if (frame.type === "hello" || frame.type === "checkpoint") this.#speaksControl = true;
    this.#handlers.onFrame(frame);
  }

  /** `ws` has queued a pong, which is as much a backlog as any frame. */
  #countPing(data: Buffer): void {
    this.#socket.flow.countMessage(data.length);
    if (!this.#socket.flow.maySend(0)) throw new Refusal("tooSlow");
  }

  #guard(handle: () => void): void {
    if (this.#gone) return;
    try {
      handle();
    } catch (error) {
      const { code, message } = Refusal.of(error);
      this.dismiss(code, message);
    }
  }

  #leave(): void {
    if (this.#gone) return;
    this.#gone = true;
    this.#handlers.onGone();
  }
}

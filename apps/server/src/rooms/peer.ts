import { CLOSE, encodeControl, type Role, type ServerControl } from "@tautline/document";
import type { Credentials } from "@tautline/store";
import type { WebSocket } from "ws";
import { type ClientFrame, readFrame } from "./frames.ts";

export interface PeerHandlers {
  /** If this throws, the frame counts as malformed. */
  onFrame(frame: ClientFrame): void;
  onGone(): void;
}

const SERVICE_RESTART = 1012;
const GOODBYE_MS = 1_000;

/** One socket in a room. */
export class Peer {
  readonly credentials: Credentials;
  role: Role;
  readonly #socket: WebSocket;
  readonly #handlers: PeerHandlers;
  /** Stock clients complain of control frames, so only those who have sent one get any. */
  #speaksControl = false;
  #gone = false;
  #signsOfLife = 0;

  constructor(socket: WebSocket, credentials: Credentials, role: Role, handlers: PeerHandlers) {
    this.#socket = socket;
    this.credentials = credentials;
    this.role = role;
    this.#handlers = handlers;
    socket.on("message", (data: Buffer, isBinary) => this.#receive(data, isBinary));
    socket.on("pong", () => this.#signsOfLife++);
    // After an error `ws` closes the socket by itself, with the fitting code.
    socket.on("error", () => this.#leave());
    socket.on("close", () => this.#leave());
  }

  get gone(): boolean {
    return this.#gone;
  }

  send(frame: Uint8Array): void {
    if (this.#socket.readyState === this.#socket.OPEN) this.#socket.send(frame);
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
    const before = this.#signsOfLife;
    this.#socket.ping();
    return new Promise((resolve) => {
      const judge = (): void => {
        if (this.#signsOfLife === before) {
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
    if (this.#gone) return;
    this.#signsOfLife++;
    try {
      if (!isBinary) throw new Error("Frames must be binary.");
      const frame = readFrame(data);
      if (frame.type === "hello" || frame.type === "checkpoint") this.#speaksControl = true;
      this.#handlers.onFrame(frame);
    } catch {
      this.dismiss(CLOSE.malformed, "That is not a valid y-websocket message.");
    }
  }

  #leave(): void {
    if (this.#gone) return;
    this.#gone = true;
    this.#handlers.onGone();
  }
}

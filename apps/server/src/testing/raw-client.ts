import { once } from "node:events";
import { json } from "node:stream/consumers";
import { encodeControl, MESSAGE, readServerControl, type ServerControl } from "@tautline/document";
import * as decoding from "lib0/decoding";
import { encodeUtf8 } from "lib0/string";
import { expect, onTestFinished } from "vitest";
import { type ClientOptions, WebSocket } from "ws";
import { awarenessFrame, type ClientFrame, readFrame, syncFrame } from "../rooms/frames.ts";
import type { Address } from "./stock-client.ts";
import { until } from "./until.ts";

function openSocket({ origin, projectId, token }: Address, options: ClientOptions): WebSocket {
  const query = token === undefined ? "" : `?token=${token}`;
  const socket = new WebSocket(`${origin.replace("http", "ws")}/sync/${projectId}${query}`, options);
  socket.on("error", () => {});
  onTestFinished(() => socket.terminate());
  return socket;
}

/** The HTTP answer to an upgrade request: 101, or a refusal and its body. */
export function tryToJoin(
  address: Address,
  headers: Record<string, string> = {},
): Promise<{ status: number | undefined; body?: unknown }> {
  return new Promise((resolve, reject) => {
    openSocket(address, { headers })
      .on("open", () => resolve({ status: 101 }))
      .on("error", reject)
      .on("unexpected-response", (_request, response) => {
        json(response).then((body) => resolve({ status: response.statusCode, body }), reject);
      });
  });
}

/** A socket that sends only what a test tells it to, and records what it receives. */
export class RawClient {
  readonly socket: WebSocket;
  readonly controls: ServerControl[] = [];
  /** All but the control frames. */
  readonly frames: ClientFrame[] = [];
  readonly closeCode: Promise<number>;
  #checkpoints = 0;

  static async join(address: Address, options: ClientOptions = {}): Promise<RawClient> {
    const client = new RawClient(openSocket(address, options));
    await once(client.socket, "open");
    return client;
  }

  private constructor(socket: WebSocket) {
    this.socket = socket;
    this.closeCode = new Promise((resolve) => socket.on("close", resolve));
    socket.on("message", (data: Buffer) => {
      const decoder = decoding.createDecoder(data);
      if (decoding.readVarUint(decoder) === MESSAGE.control) this.controls.push(readServerControl(decoder));
      else this.frames.push(readFrame(data));
    });
  }

  sendUpdate(update: Uint8Array, step: "update" | "step2" = "update"): void {
    this.socket.send(syncFrame(step, update));
  }

  announce(clientId: number, clock: number, state: object | null): void {
    this.socket.send(awarenessFrame([{ clientId, clock, state: encodeUtf8(JSON.stringify(state)) }]));
  }

  /** Returns the message that will answer it. */
  sendCheckpoint(): ServerControl {
    const id = ++this.#checkpoints;
    this.socket.send(encodeControl({ type: "checkpoint", id }));
    return { type: "committed", id };
  }

  async heard(message: ServerControl): Promise<void> {
    await until(() => expect(this.controls).toContainEqual(message));
  }

  commit(): Promise<void> {
    return this.heard(this.sendCheckpoint());
  }

  async hello(): Promise<void> {
    this.socket.send(encodeControl({ type: "hello" }));
    await this.roundTrip();
  }

  /** Resolves once the server has read all that was sent, and its immediate answers have arrived. */
  async roundTrip(): Promise<void> {
    this.socket.ping();
    await once(this.socket, "pong");
  }
}

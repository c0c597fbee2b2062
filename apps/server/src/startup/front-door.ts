import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import { logger } from "../telemetry/log.ts";

export interface Handlers {
  request(request: IncomingMessage, response: ServerResponse): Promise<void>;
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): unknown;
}

const DRAIN_MS = 5000;
// Longer than proxies keep an idle connection (60 to 120 s), or one may be closed just as it is reused.
const KEEP_ALIVE_MS = 125_000;

/** The one HTTP server. It listens before the rest is ready, and keeps early callers waiting until it is. */
export class FrontDoor {
  readonly server: Server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS });
  readonly #responses = new Set<ServerResponse>();
  readonly #handlers: Promise<Handlers>;
  #admit: (handlers: Handlers) => void = () => {};

  constructor() {
    this.#handlers = new Promise((resolve) => {
      this.#admit = resolve;
    });
    this.server.on("request", (request, response) => this.#onRequest(request, response));
    this.server.on("upgrade", (request, socket, head) => this.#onUpgrade(request, socket, head));
  }

  open(handlers: Handlers): void {
    this.#admit(handlers);
  }

  /** Stops listening, and gives the requests under way a few seconds to finish. Leaves WebSockets open. */
  async drain(): Promise<void> {
    this.server.close();
    const answered = Promise.allSettled([...this.#responses].map((response) => once(response, "close")));
    await Promise.race([answered, delay(DRAIN_MS, undefined, { ref: false })]);
    this.shut();
  }

  shut(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  async #onRequest(request: IncomingMessage, response: ServerResponse): Promise<void> {
    this.#responses.add(response);
    response.once("close", () => this.#responses.delete(response));
    try {
      await (await this.#handlers).request(request, response);
    } catch (error) {
      logger.error({ err: error }, "A request failed");
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end();
    }
  }

  async #onUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    // Node leaves an upgraded socket with no listener, so a reset would end the process.
    socket.on("error", () => socket.destroy());
    try {
      await (await this.#handlers).upgrade(request, socket, head);
    } catch (error) {
      logger.error({ err: error }, "A WebSocket upgrade failed");
      socket.destroy();
    }
  }
}

import type { Duplex } from "node:stream";
import type { SyncLimits } from "@tautline/document";
import { WebSocket } from "ws";
import { noteClose } from "../telemetry/sockets.ts";
import { Flow } from "./flow.ts";
import { Refusal } from "./refusal.ts";
import { onTheWire } from "./wire.ts";

const MESSAGE_TOO_BIG = 1009;

/** The class of a server's sockets. `ws` constructs them, so `limit` has to follow. */
export class LimitedSocket extends WebSocket {
  declare flow: Flow;
  declare transport: Duplex;

  limit(transport: Duplex, limits: SyncLimits): void {
    this.flow = new Flow(this, transport, limits);
    this.transport = transport;
  }

  /**
   * One write, where `send` frames the message anew for each socket and makes two. Order is kept, because
   * without compression `ws` queues nothing of its own.
   */
  sendBinary(message: Uint8Array): void {
    this.transport.write(onTheWire(message));
  }

  override close(code?: number, reason?: string | Buffer): void {
    this.flow.resume();
    // `ws` refuses a message by its header, but with a code after which clients would send it again.
    const refusal = code === MESSAGE_TOO_BIG ? new Refusal("messageTooLarge") : undefined;
    if (this.readyState === this.OPEN) noteClose(refusal?.code ?? code, refusal?.message ?? reason);
    super.close(refusal?.code ?? code, refusal?.message ?? reason);
  }
}

import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { LIMITS } from "@tautline/document";
import type { Store } from "@tautline/store";
import { WebSocketServer } from "ws";
import type { OpenRooms, Visit } from "./open-rooms.ts";
import { readJoinRequest, refuse, refuseWhileStopping } from "./upgrade.ts";

/** A socket between its request and its upgrade, when its room cannot yet check on it. */
interface Arrival {
  projectId: string;
  accessChanged: boolean;
}

// Yjs ids and keys can make an update larger than the same design as JSON.
const MAX_FRAME_BYTES = 4 * LIMITS.designBytes;

/** Turns upgrade requests into peers: access first, then the loaded room, and only then the upgrade. */
export class Entrance {
  readonly #store: Store;
  readonly #rooms: OpenRooms;
  readonly #publicUrl: string | undefined;
  readonly #arrivals = new Set<Arrival>();
  readonly #sockets = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    maxPayload: MAX_FRAME_BYTES,
  });
  #closed = false;

  constructor(store: Store, rooms: OpenRooms, publicUrl: string | undefined) {
    this.#store = store;
    this.#rooms = rooms;
    this.#publicUrl = publicUrl;
  }

  handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    // Node takes its own listener off an upgrading socket, and an unheard error would end the process.
    socket.on("error", () => socket.destroy());
    this.#admit(request, socket, head).catch((error: unknown) => refuse(socket, error));
  }

  /** Without a project, it is all of them. */
  noteAccessChange(projectId?: string): void {
    for (const arrival of this.#arrivals) {
      if (projectId === undefined || arrival.projectId === projectId) arrival.accessChanged = true;
    }
  }

  close(): void {
    this.#closed = true;
  }

  async #admit(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const { projectId, credentials } = readJoinRequest(request, this.#publicUrl);
    const arrival = { projectId, accessChanged: false };
    let visit: Visit | undefined;
    let joined = false;
    this.#arrivals.add(arrival);
    try {
      while (!this.#closed) {
        arrival.accessChanged = false;
        const { role } = await this.#store.authorize(credentials, projectId, "view");
        if (this.#closed) break;
        visit ??= this.#rooms.visit(projectId);
        const { room, end } = visit;
        await room.loaded;
        if (arrival.accessChanged || this.#closed) continue;
        // `ws` calls back at once, or never if the request is bad or its client has left. So no
        // revocation can fall between the check above and the room's own.
        this.#sockets.handleUpgrade(request, socket, head, (webSocket) => {
          joined = true;
          webSocket.once("close", end);
          room.join(webSocket, credentials, role);
        });
        return;
      }
      refuseWhileStopping(socket);
    } finally {
      this.#arrivals.delete(arrival);
      if (!joined) visit?.end();
    }
  }
}

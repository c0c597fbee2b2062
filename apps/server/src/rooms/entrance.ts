import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import type { SyncLimits } from "@tautline/document";
import type { Store } from "@tautline/store";
import { type Server, WebSocketServer } from "ws";
import { Headcount } from "./headcount.ts";
import { LimitedSocket } from "./limited-socket.ts";
import type { OpenRooms, Visit } from "./open-rooms.ts";
import { Refusal } from "./refusal.ts";
import { readJoinRequest, refuse, refuseWhileStopping } from "./upgrade.ts";

/** A socket between its request and its upgrade, when its room cannot yet check on it. */
interface Arrival {
  projectId: string;
  accessChanged: boolean;
  /** Whose sessions or tokens have ended meanwhile. Whose socket this is may not be known yet. */
  changedPeople: Set<string | undefined>;
}

const TURN_AWAY_MS = 1_000;

/** Turns upgrade requests into peers: access first, then the loaded room, and only then the upgrade. */
export class Entrance {
  readonly #store: Store;
  readonly #rooms: OpenRooms;
  readonly #publicUrl: string | undefined;
  readonly #arrivals = new Set<Arrival>();
  readonly #limits: SyncLimits;
  readonly #headcount: Headcount;
  readonly #sockets: Server<typeof LimitedSocket>;
  #closed = false;

  constructor(store: Store, rooms: OpenRooms, publicUrl: string | undefined, limits: SyncLimits) {
    this.#store = store;
    this.#rooms = rooms;
    this.#publicUrl = publicUrl;
    this.#limits = limits;
    this.#headcount = new Headcount(limits);
    this.#sockets = new WebSocketServer({
      noServer: true,
      clientTracking: false,
      maxPayload: limits.messageBytes,
      WebSocket: LimitedSocket,
    });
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

  notePersonChange(userId: string): void {
    for (const arrival of this.#arrivals) arrival.changedPeople.add(userId);
  }

  close(): void {
    this.#closed = true;
  }

  async #admit(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const { projectId, credentials } = readJoinRequest(request, this.#publicUrl);
    if (this.#arrivals.size >= this.#limits.socketsPerServer) return this.#turnAway(request, socket, head);
    const arrival: Arrival = { projectId, accessChanged: false, changedPeople: new Set() };
    let visit: Visit | undefined;
    let leave: (() => void) | undefined;
    let joined = false;
    const end = (): void => {
      visit?.end();
      leave?.();
    };
    this.#arrivals.add(arrival);
    try {
      while (!this.#closed) {
        arrival.accessChanged = false;
        arrival.changedPeople.clear();
        const access = await this.#store.authorize(credentials, projectId, "view");
        if (this.#closed) break;
        leave ??= this.#headcount.enter(projectId, access);
        if (!leave) return this.#turnAway(request, socket, head);
        visit ??= this.#rooms.visit(projectId);
        const { room } = visit;
        await room.loaded;
        if (arrival.accessChanged || arrival.changedPeople.has(access.userId) || this.#closed) continue;
        // `ws` calls back at once, or never if the request is bad or its client has left. So no
        // revocation can fall between the check above and the room's own.
        this.#upgrade(request, socket, head, (webSocket) => {
          joined = true;
          webSocket.once("close", end);
          room.join(webSocket, credentials, access);
        });
        return;
      }
      refuseWhileStopping(socket);
    } finally {
      this.#arrivals.delete(arrival);
      if (!joined) end();
    }
  }

  /** By a close code, because a browser cannot see why an upgrade was refused. */
  #turnAway(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const { code, message } = new Refusal("tooManySockets");
    this.#upgrade(request, socket, head, (webSocket) => {
      webSocket.on("error", () => socket.destroy()).close(code, message);
      // Nobody counts this socket, so it must not linger.
      webSocket.pause();
      setTimeout(() => webSocket.terminate(), TURN_AWAY_MS).unref();
      socket.end();
    });
  }

  #upgrade(
    request: IncomingMessage,
    socket: Duplex,
    head: Buffer,
    use: (socket: LimitedSocket) => void,
  ): void {
    this.#sockets.handleUpgrade(request, socket, head, (webSocket) => {
      webSocket.limit(socket, this.#limits);
      use(webSocket);
    });
  }
}

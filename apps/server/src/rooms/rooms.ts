import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { SYNC_LIMITS, type SyncLimits } from "@tautline/document";
import type { Store, StoreEvent } from "@tautline/store";
import { watchLog } from "../cluster/log-watch.ts";
import { Relay } from "../cluster/relay.ts";
import { measureRooms } from "../telemetry/metrics.ts";
import { Compactor } from "./compactor.ts";
import { Entrance } from "./entrance.ts";
import { LogWriter } from "./log-writer.ts";
import { OpenRooms } from "./open-rooms.ts";
import type { Peer } from "./peer.ts";
import { DEFAULT_TUNING, type Tuning } from "./tuning.ts";

export interface RoomsOptions {
  store: Store;
  publicUrl?: string;
  /** Without it, servers on one database still converge, from the log, but presence stays on each. */
  redisUrl?: string;
  tuning?: Partial<Tuning>;
  limits?: Partial<SyncLimits>;
}

export interface Rooms {
  /** Takes an HTTP server's "upgrade" event for `/sync/:id`. */
  handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  /** Resolves once the project's edits so far, on any server, are committed. Rejects if the database refuses them. */
  flush(projectId: string): Promise<void>;
  /** Closes every socket and stores every edit. Rejects if some could not be stored. */
  close(): Promise<void>;
}

/** The y-websocket server. */
export function createRooms({
  store,
  publicUrl,
  redisUrl,
  tuning: overrides,
  limits: otherLimits,
}: RoomsOptions): Rooms {
  const tuning = { ...DEFAULT_TUNING, ...overrides };
  const limits = { ...SYNC_LIMITS, ...otherLimits };
  const compactor = new Compactor(store.log, tuning.compactAfterRows);
  const writer = new LogWriter(store.log, tuning, ({ projectId, position }) => {
    compactor.countRows(projectId, 1);
    rooms.get(projectId)?.noteOwnRow(position);
  });
  const relay = redisUrl === undefined ? undefined : new Relay(redisUrl, tuning, () => logWatch.lookNow());
  const rooms: OpenRooms = new OpenRooms({ store, writer, compactor, relay, limits, tuning });
  const entrance = new Entrance(store, rooms, publicUrl, limits);
  const unsubscribe = store.events.subscribe(onStoreEvent);
  const logWatch = watchLog(store.log, rooms, tuning.logWatchMs);
  const stopMeasuring = measureRooms(() => ({
    rooms: rooms.all().length,
    sockets: allPeers().length,
    unstored: writer.unstored(),
    redis: { configured: relay !== undefined, connected: relay?.connected ?? false },
  }));
  const heartbeat = setInterval(() => {
    for (const peer of allPeers()) void peer.dropUnlessHeardWithin(tuning.heartbeatMs);
  }, tuning.heartbeatMs).unref();

  function allPeers(): Peer[] {
    return rooms.all().flatMap((room) => [...room.peers]);
  }

  function onStoreEvent(event: StoreEvent): void {
    switch (event.type) {
      case "reconnected":
        entrance.noteAccessChange();
        for (const room of rooms.all()) room.refreshAll();
        break;
      case "access":
        entrance.noteAccessChange(event.projectId);
        rooms.get(event.projectId)?.reauthorize();
        break;
      case "person":
        entrance.notePersonChange(event.userId);
        for (const room of rooms.all()) room.reauthorize(event.userId);
        break;
      case "log":
        rooms.get(event.projectId)?.catchUp();
        break;
      default:
        rooms.get(event.projectId)?.announce(event.type);
    }
  }

  return {
    handleUpgrade: (request, socket, head) => entrance.handleUpgrade(request, socket, head),
    async flush(projectId: string): Promise<void> {
      await Promise.all([rooms.get(projectId)?.flush(), relay?.flush(projectId)]);
    },
    async close(): Promise<void> {
      entrance.close();
      clearInterval(heartbeat);
      await Promise.all(allPeers().map((peer) => peer.sayGoodbye()));
      unsubscribe();
      stopMeasuring();
      logWatch.stop();
      rooms.close();
      await Promise.all([compactor.close(), writer.close(tuning.finalFlushMs)]).finally(() => relay?.close());
    },
  };
}

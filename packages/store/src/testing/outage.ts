import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

export interface FallibleDatabase {
  url: string;
  /** Drops every connection and refuses new ones. */
  stop(): void;
  /** Keeps connections open and takes new ones, but passes nothing on. Those it strands stay silent. */
  hang(): void;
  start(): void;
}

/** A relay in front of a test database, since the other tests need their shared PostgreSQL to stay up. */
export async function relayTo(databaseUrl: string): Promise<FallibleDatabase> {
  const target = new URL(databaseUrl);
  const sockets = new Set<Socket>();
  let state: "running" | "stopped" | "hanging" = "running";
  const server = createServer((client) => {
    if (state === "stopped") return void client.resetAndDestroy();
    const database = connect(Number(target.port), target.hostname);
    for (const [from, to] of [
      [client, database],
      [database, client],
    ] as const) {
      sockets.add(from);
      from.setNoDelay();
      if (state === "running") from.pipe(to);
      else from.resume();
      from.on("error", () => to.destroy());
      from.on("close", () => sockets.delete(from) && to.destroy());
    }
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");

  const url = new URL(databaseUrl);
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url: url.href,
    stop() {
      state = "stopped";
      for (const socket of sockets) socket.destroy();
    },
    hang() {
      state = "hanging";
      for (const socket of sockets) socket.unpipe().resume();
    },
    start() {
      state = "running";
    },
  };
}

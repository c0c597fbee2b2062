// One server in a process of its own, which reports what it uses to the process that forked it.
import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import * as Y from "yjs";

export type Request =
  { type: "cpu" } | { type: "memory" } | { type: "keep"; name: string; state: Uint8Array };
export type ServerName = keyof typeof SERVERS;

const HOST = "127.0.0.1";
const SERVERS = { Tautline: serveTautline, "y-websocket": serveYWebsocket, Hocuspocus: serveHocuspocus };

/** The peers' storage. They load from it and never write. */
const kept = new Map<string, Uint8Array>();

async function load(doc: Y.Doc, name: string): Promise<void> {
  const state = kept.get(name);
  if (state) Y.applyUpdate(doc, state);
}

async function serveTautline(): Promise<number> {
  const { startServer } = await import("@tautline/server/dist/server.js");
  const { readSettings } = await import("@tautline/server/dist/startup/settings.js");
  const settings = readSettings({ HOST, PORT: "0", DATABASE_URL: process.env.DATABASE_URL });
  return Number(new URL((await startServer(settings, "none")).url).port);
}

/** As the package's own command does it, on the version of `ws` that the package asks for. */
async function serveYWebsocket(): Promise<number> {
  const { setContentInitializor, setupWSConnection } = await import("@y/websocket-server/utils");
  const { Server } = createRequire(import.meta.resolve("@y/websocket-server/utils"))("ws");
  setContentInitializor((doc) => load(doc, (doc as Y.Doc & { name: string }).name));
  const server = createServer();
  new Server({ server }).on("connection", setupWSConnection);
  await once(server.listen(0, HOST), "listening");
  return (server.address() as AddressInfo).port;
}

async function serveHocuspocus(): Promise<number> {
  const { Server } = await import("@hocuspocus/server");
  const { httpServer } = new Server({
    onLoadDocument: ({ document, documentName }) => load(document, documentName),
  });
  await once(httpServer.listen(0, HOST), "listening");
  return (httpServer.address() as AddressInfo).port;
}

function answer(request: Request): number {
  switch (request.type) {
    case "cpu": {
      const { user, system } = process.cpuUsage();
      return (user + system) / 1000;
    }
    case "memory": {
      // The first collection only finds dead buffers; by the end of the second they are freed.
      gc?.();
      gc?.();
      const { heapUsed, external } = process.memoryUsage();
      return heapUsed + external;
    }
    case "keep":
      return kept.set(request.name, request.state).size;
  }
}

process.on("disconnect", () => process.exit(0));
process.on("message", (request: Request) => process.send?.(answer(request)));
process.send?.(await SERVERS[process.argv[2] as ServerName]());

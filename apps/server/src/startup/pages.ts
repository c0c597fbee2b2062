import { existsSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Duplex } from "node:stream";
import { REPOSITORY_ROOT } from "./repository.ts";
import { StartupError } from "./startup-error.ts";

/** "production" serves the web app's build; "development" compiles it on demand and reloads on change. */
export type PagesMode = "production" | "development" | "none";

export interface Pages {
  handleRequest(request: IncomingMessage, response: ServerResponse): Promise<void>;
  /** Takes Next's hot-reload socket. Returns false for any other. */
  handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): boolean;
  close(): Promise<void>;
}

type CreateNext = (options: {
  dir: string;
  dev: boolean;
  hostname: string;
  port: number;
  httpServer: Server;
}) => {
  prepare(): Promise<void>;
  getRequestHandler(): Pages["handleRequest"];
  upgradeHandler(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void>;
  close(): Promise<void>;
};

const WEB_FOLDER = join(REPOSITORY_ROOT, "apps/web");

const NO_PAGES: Pages = {
  handleRequest: async (_request, response) => void response.writeHead(404).end(),
  handleUpgrade: () => false,
  close: async () => {},
};

/** Next logs how long its config took to load, and has no setting against it. Warnings and errors still show. */
async function withoutLog(work: () => Promise<void>): Promise<void> {
  const { log } = console;
  console.log = () => {};
  try {
    await work();
  } finally {
    console.log = log;
  }
}

export async function openPages(mode: PagesMode, address: URL): Promise<Pages> {
  if (mode === "none") return NO_PAGES;
  const dev = mode === "development";
  if (!dev && !existsSync(join(WEB_FOLDER, ".next/BUILD_ID"))) {
    throw new StartupError('The web app is not built; "npm start" builds it.');
  }

  process.env.NODE_ENV = mode;
  process.env.NEXT_TELEMETRY_DISABLED = "1";
  // The web app's own copy of Next, since a build must be served by the copy that made it.
  const createNext: CreateNext = createRequire(join(WEB_FOLDER, "package.json"))("next");
  const next = createNext({
    dir: WEB_FOLDER,
    dev,
    hostname: address.hostname,
    port: Number(address.port || 80),
    // Next listens for every upgrade on the server that it is given, and would end the rooms' sockets.
    httpServer: createServer(),
  });
  await withoutLog(() => next.prepare());

  return {
    handleRequest: next.getRequestHandler(),
    handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): boolean {
      if (!dev || !request.url?.startsWith("/_next/hmr")) return false;
      void next.upgradeHandler(request, socket, head);
      return true;
    },
    close: () => next.close(),
  };
}

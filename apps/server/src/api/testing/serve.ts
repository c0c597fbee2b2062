import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { serve } from "@hono/node-server";
import type { DesignInput } from "@tautline/document";
import { openStore, type Store } from "@tautline/store";
import { createTestDatabase } from "@tautline/store/testing/database";
import { type FallibleDatabase, relayTo } from "@tautline/store/testing/outage";
import { afterAll } from "vitest";
import { createRooms } from "../../rooms/rooms.ts";
import type { RateLimits } from "../../security/rate-limits.ts";
import { OPEN_TO_ALL } from "../../startup/settings.ts";
import { type ApiOptions, createApi } from "../api.ts";

type Fields = Record<string, string>;

export interface Answer {
  status: number;
  headers: Headers;
  // biome-ignore lint/suspicious/noExplicitAny: tests assert its shape
  body: any;
}

/** Sends a request such as "GET /api/me". A plain object goes as JSON; any other body goes as it is. */
export type Caller = (request: string, body?: unknown, headers?: Fields) => Promise<Answer>;

export interface ServedApi {
  origin: string;
  /** All that it answers, such as "GET /api/me". */
  routes: string[];
  store: Store;
  database: FallibleDatabase;
  /** A caller who keeps cookies, as a browser does, and holds a link's token if given one. */
  caller(token?: string): Caller;
  /** A new guest's project, with a version and a viewer's link. */
  project(
    design?: DesignInput,
  ): Promise<{ owner: Caller; path: string; id: string; versionId: string; linkId: string }>;
}

/** The API on a real port and a fresh database, until the file's tests end. */
export async function serveApi(options: Partial<ApiOptions> = {}, limits?: RateLimits): Promise<ServedApi> {
  const { url, drop } = await createTestDatabase();
  const database = await relayTo(url);
  const store = await openStore({ databaseUrl: database.url, publicUrl: options.publicUrl });
  const rooms = createRooms({ store });
  const api = createApi({ store, rooms, people: OPEN_TO_ALL, ...options }, limits);
  const server = serve({
    fetch: api.fetch,
    port: 0,
    hostname: "127.0.0.1",
    overrideGlobalObjects: false,
  }) as Server;
  // On a busy machine the idle time-out would close a connection just as the client reuses it.
  server.keepAliveTimeout = 0;
  await once(server, "listening");
  server.on("upgrade", (request, socket, head) => rooms.handleUpgrade(request, socket, head));
  afterAll(async () => {
    server.close().closeAllConnections();
    await rooms.close();
    await store.close();
    await drop();
  });

  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    origin,
    routes: api.routes.map(({ method, path }) => `${method} ${path}`).filter((name) => name !== "ALL /*"),
    store,
    database,
    caller: (token) => createCaller(origin, token),
    async project(design) {
      const owner = createCaller(origin);
      const { id } = (await owner("POST /api/projects", { name: "Bridge", design })).body;
      const version = await store.versions.create(id, {
        name: "First",
        design: await store.projects.design(id),
      });
      const link = await store.links.create(id, "viewer");
      return { owner, path: `/api/projects/${id}`, id, versionId: version.id, linkId: link.id };
    },
  };
}

export function createCaller(origin: string, token?: string): Caller {
  const kept: Fields = token === undefined ? {} : { Authorization: `Bearer ${token}` };
  return async (
    request,
    body,
    headers = body === undefined ? {} : { "Content-Type": "application/json" },
  ) => {
    const [method, path] = request.split(" ");
    const response = await fetch(origin + path, {
      method,
      headers: { ...kept, ...headers },
      body: body?.constructor === Object ? JSON.stringify(body) : (body as RequestInit["body"]),
      duplex: "half",
    });
    const cookie = response.headers.getSetCookie()[0]?.split(";")[0];
    if (cookie) kept.Cookie = cookie;
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get("Content-Type")?.startsWith("application/json");
    const answer = bytes.length === 0 ? undefined : isJson ? JSON.parse(bytes.toString()) : bytes;
    return { status: response.status, headers: response.headers, body: answer };
  };
}

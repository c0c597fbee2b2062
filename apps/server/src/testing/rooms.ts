import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { DesignInput, Role } from "@tautline/document";
import { openStore, type Store } from "@tautline/store";
import { createTestDatabase } from "@tautline/store/testing/database";
import { type FallibleDatabase, relayTo } from "@tautline/store/testing/outage";
import { onTestFinished, vi } from "vitest";
import { createRooms, type Rooms, type RoomsOptions } from "../rooms/rooms.ts";
import type { Address } from "./stock-client.ts";

/** Its address is that of an editor's link. */
export interface TestProject extends Address {
  ownerCookie: string;
  share(role: Exclude<Role, "owner">): Promise<Address & { linkId: string }>;
  /** The names of the shapes, as committed, sorted. */
  storedNames(): Promise<string[]>;
  /** How many rows the log has beside the snapshot. */
  storedRows(): Promise<number>;
}

export interface TestRooms {
  origin: string;
  rooms: Rooms;
  /** The rooms' own store, and the switch on its way to the database. */
  store: Store;
  database: FallibleDatabase;
  /** Another process's store, which outages and spies leave alone. */
  outside: Store;
  /** Reaches the database directly. */
  databaseUrl: string;
  createProject(design?: DesignInput): Promise<TestProject>;
}

/** Rooms alone on a port and a database of their own (unless `sharing` another's), until the current test ends. */
export async function startTestRooms({
  silenceMs,
  sharing,
  ...options
}: Omit<RoomsOptions, "store"> & { silenceMs?: number; sharing?: TestRooms } = {}): Promise<TestRooms> {
  const { url, drop } = sharing ? { url: sharing.databaseUrl, drop: undefined } : await createTestDatabase();
  const database = await relayTo(url);
  const outside = await openStore({ databaseUrl: url });
  const store = await openStore({ databaseUrl: database.url, silenceMs });
  const rooms = createRooms({ store, ...options });
  const server = createServer().on("upgrade", rooms.handleUpgrade);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  onTestFinished(async () => {
    vi.restoreAllMocks();
    database.start();
    server.close();
    // A test that makes closing fail has checked that for itself.
    await rooms.close().catch(() => {});
    await Promise.all([store.close(), outside.close()]);
    await drop?.();
  });
  const createProject = (design?: DesignInput): Promise<TestProject> => newProject(outside, origin, design);
  return { origin, rooms, store, database, outside, databaseUrl: url, createProject };
}

export async function newProject(store: Store, origin: string, design?: DesignInput): Promise<TestProject> {
  const { user, cookies } = await store.sessions.resumeOrStart(new Headers());
  const { id: projectId } = await store.projects.create({ ownerId: user.id, name: "Bridge", design });
  const share: TestProject["share"] = async (role) => {
    const { id, token } = await store.links.create(projectId, role);
    return { origin, projectId, token, linkId: id };
  };
  return {
    ...(await share("editor")),
    ownerCookie: cookies.map((cookie) => cookie.split(";")[0]).join("; "),
    share,
    storedNames: async () => (await store.projects.design(projectId)).shapes.map((s) => s.name).sort(),
    storedRows: async () => (await store.log.read(projectId)).updates.length - 1,
  };
}

import { type DesignInput, MESSAGE, writeDesign } from "@tautline/document";
import * as encoding from "lib0/encoding";
import * as Y from "yjs";
import { closeAllSockets } from "../load/light-socket.ts";
import type { Database } from "./database.ts";
import type { ServerName } from "./serve.ts";
import { ServerProcess } from "./server-process.ts";

export interface Room {
  port: number;
  path: string;
  /** The stored document. */
  state: Uint8Array;
  /** What comes before every message, in both directions. */
  prefix: Uint8Array;
  /** What a client must send first. */
  greeting?: Uint8Array;
}

export interface Contender {
  name: ServerName;
  process: ServerProcess;
  /** Stores copies of a design, which the server has yet to load. */
  createRooms(design: DesignInput, count: number): Promise<Room[]>;
}

export const ALL_SERVERS: ServerName[] = ["Tautline", "y-websocket", "Hocuspocus"];

const NO_PREFIX = new Uint8Array();
let lastRoom = 0;

/** Starts servers afresh, so that no scenario inherits another's heap. */
export async function withServers(
  names: ServerName[],
  database: Database,
  scenario: (contenders: Contender[]) => Promise<void>,
): Promise<void> {
  const contenders = names.map((name) => (name === "Tautline" ? startTautline(database) : startPeer(name)));
  await Promise.all(contenders.map(({ process }) => process.port));
  await scenario(contenders);
  closeAllSockets();
  await Promise.all(contenders.map(({ process }) => process.stop()));
}

function startTautline({ url, store, ownerId }: Database): Contender {
  const process = new ServerProcess("Tautline", url);
  async function createRoom(design: DesignInput): Promise<Room> {
    const { id } = await store.projects.create({ ownerId, name: "Benchmark", design });
    const [{ token }, { updates }] = await Promise.all([
      store.links.create(id, "editor"),
      store.log.read(id),
    ]);
    return {
      port: await process.port,
      path: `/sync/${id}?token=${token}`,
      state: updates[0],
      prefix: NO_PREFIX,
    };
  }
  return {
    name: "Tautline",
    process,
    async createRooms(design, count) {
      const rooms: Room[] = [];
      while (rooms.length < count) {
        const length = Math.min(10, count - rooms.length);
        rooms.push(...(await Promise.all(Array.from({ length }, () => createRoom(design)))));
      }
      return rooms;
    },
  };
}

function startPeer(name: ServerName): Contender {
  const process = new ServerProcess(name);
  async function createRoom(state: Uint8Array): Promise<Room> {
    const roomName = `${++lastRoom}`;
    await process.ask({ type: "keep", name: roomName, state });
    const framing = name === "Hocuspocus" ? hocuspocusFraming(roomName) : { prefix: NO_PREFIX };
    return { port: await process.port, path: `/${roomName}`, state, ...framing };
  }
  return {
    name,
    process,
    createRooms(design, count) {
      const doc = new Y.Doc();
      writeDesign(doc, design);
      const state = Y.encodeStateAsUpdate(doc);
      return Promise.all(Array.from({ length: count }, () => createRoom(state)));
    },
  };
}

/** Hocuspocus names the room in each message, and reads none until it has a token, even an empty one. */
function hocuspocusFraming(roomName: string): Pick<Room, "prefix" | "greeting"> {
  const prefix = encoding.encode((encoder) => encoding.writeVarString(encoder, roomName));
  const emptyToken = [MESSAGE.auth, 0, 0];
  return { prefix, greeting: Uint8Array.of(...prefix, ...emptyToken) };
}

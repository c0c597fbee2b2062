import { byteSize, duration, figure, startTable } from "../report.ts";

export interface Costs {
  roomBytes: number;
  socketBytes: number;
  /** In milliseconds. */
  cursorCpu: number;
  editCpu: number;
  rowsPerSecond: number;
}

export const ASSUMED = {
  users: 100_000,
  peopleInRoom: 3,
  curves: 100,
  /** The share of people who are moving the pointer at any moment. */
  pointingShare: 0.2,
  /** The editor's own rate. */
  cursorHertz: 30,
  secondsBetweenEdits: 10,
  /** How much of its one core a server process may use. */
  coreShare: 0.5,
  /** Resident memory over live memory: the collector needs room. */
  memoryFactor: 2,
} as const;

export function printSizing({ roomBytes, socketBytes, cursorCpu, editCpu, rowsPerSecond }: Costs): void {
  const { users, peopleInRoom, pointingShare, cursorHertz, secondsBetweenEdits, coreShare, memoryFactor } =
    ASSUMED;
  const rooms = users / peopleInRoom;
  const cursors = users * pointingShare * cursorHertz;
  const edits = users / secondsBetweenEdits;
  const cores = (cursors * cursorCpu + edits * editCpu) / 1000;
  const processes = Math.ceil(cores / coreShare);
  const memory = memoryFactor * (rooms * roomBytes + users * socketBytes);
  const everybody = figure(users);

  const printRow = startTable(`for ${everybody} people at once`, "arithmetic", "estimate");
  printRow("rooms", `${everybody} / ${peopleInRoom} in each`, figure(rooms));
  printRow(
    "cursor messages a second",
    `${everybody} × ${100 * pointingShare}% pointing × ${cursorHertz} Hz`,
    figure(cursors),
  );
  printRow("edits a second", `${everybody} / ${secondsBetweenEdits} s between edits`, figure(edits));
  printRow(
    "busy cores",
    `${figure(cursors)} × ${duration(cursorCpu)} + ${figure(edits)} × ${duration(editCpu)}`,
    figure(cores),
  );
  printRow("server processes", `${figure(cores)} / ${100 * coreShare}% of a core each`, `${processes}`);
  printRow(
    "memory for rooms and sockets",
    `${memoryFactor} × (${figure(rooms)} × ${byteSize(roomBytes)} + ${everybody} × ${byteSize(socketBytes)})`,
    byteSize(memory),
  );
  printRow("of that, in each process", `${byteSize(memory)} / ${processes}`, byteSize(memory / processes));
  printRow(
    "log rows, over the measured rate",
    `${figure(edits)} / ${figure(rowsPerSecond)}`,
    `${figure(edits / rowsPerSecond)}×`,
  );
}

import { byteSize, duration, figure, percentile, startTable } from "../report.ts";
import { designOf, prepareEdits } from "./load/designs.ts";
import { fill, type Person } from "./load/person.ts";
import { type Beat, playForASecond, takeTurns, timed } from "./load/schedule.ts";
import { type Contender, withServers } from "./servers/contender.ts";
import type { Database } from "./servers/database.ts";
import { ASSUMED, type Costs, printSizing } from "./sizing.ts";

const ROOMS = 100;
const ROUNDS = 3;
const EDIT_HERTZ = 10;
/** At full speed, a writer sends this many edits and then waits until they are saved. */
const BURST = 10;
const BURSTS = 10;

interface Writer {
  person: Person;
  script: Uint8Array[];
}

/** Measures what each thing costs in rooms like those that the sizing estimate assumes. */
export function benchSizing(database: Database): Promise<void> {
  return withServers(["Tautline"], database, async ([server]) => {
    const { writers, ...memory } = await weigh(server);
    const pointing = writers.map(({ person }) => ({
      hertz: ASSUMED.cursorHertz,
      act: () => person.moveCursor(),
    }));
    const saves: Promise<void>[] = [];
    const editing = writers.map(({ person, script }) => ({
      hertz: EDIT_HERTZ,
      act: () => saves.push(person.save(script.splice(0, 1))),
    }));
    const runs = [pointing, editing].map((beats) => () => cpuForEach(server, beats, saves));
    await takeTurns(runs, 1);
    const [cursorCpu, editCpu] = (await takeTurns(runs, ROUNDS)).map((rounds) => percentile(rounds, 0.5));
    const costs = { ...memory, cursorCpu, editCpu, rowsPerSecond: await flood(database, writers) };

    const printRow = startTable(
      `in rooms of ${ASSUMED.peopleInRoom}, with ${ASSUMED.curves} curves`,
      "measured",
    );
    printRow("memory of a room", byteSize(costs.roomBytes));
    printRow("memory of a socket", byteSize(costs.socketBytes));
    printRow("server CPU for a cursor message", duration(costs.cursorCpu));
    printRow("server CPU for an edit, relayed, stored and confirmed", duration(costs.editCpu));
    printRow("log rows a second, one server at full speed", figure(costs.rowsPerSecond));
    printSizing(costs);
  });
}

async function weigh({
  process,
  createRooms,
}: Contender): Promise<Pick<Costs, "roomBytes" | "socketBytes"> & { writers: Writer[] }> {
  await fill(await createRooms(designOf(1), ROOMS), ASSUMED.peopleInRoom);
  const rooms = await createRooms(designOf(ASSUMED.curves), ROOMS);
  const empty = await process.memory();
  const firstComers = await fill(rooms, 1);
  const loaded = await process.memory();
  const others = await fill(rooms, ASSUMED.peopleInRoom - 1);
  const socketBytes = ((await process.memory()) - loaded) / others.length;
  const editCount = EDIT_HERTZ * (ROUNDS + 1) + BURST * BURSTS;
  return {
    socketBytes,
    roomBytes: (loaded - empty) / ROOMS - socketBytes,
    writers: firstComers.map((person, i) => ({ person, script: prepareEdits(rooms[i].state, 0, editCount) })),
  };
}

async function cpuForEach({ process }: Contender, beats: Beat[], saves: Promise<void>[]): Promise<number> {
  const before = await process.cpu();
  await playForASecond(beats);
  await Promise.all(saves.splice(0));
  return ((await process.cpu()) - before) / beats.reduce((sum, { hertz }) => sum + hertz, 0);
}

/** The rows are counted in the database. */
async function flood({ client }: Database, writers: Writer[]): Promise<number> {
  const countRows = async (): Promise<number> =>
    Number((await client.query('SELECT sum("logPosition") FROM "Project"')).rows[0].sum);
  async function write({ person, script }: Writer): Promise<void> {
    while (script.length > 0) await person.save(script.splice(0, BURST));
  }
  const before = await countRows();
  const time = await timed(() => Promise.all(writers.map(write)));
  return (1000 * ((await countRows()) - before)) / time;
}

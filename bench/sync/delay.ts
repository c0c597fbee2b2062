import { createDecoder } from "lib0/decoding";
import { duration, figure, percentile, startTable, verdict } from "../report.ts";
import { designOf, prepareEdits } from "./load/designs.ts";
import { fill, type Person, readEditKey } from "./load/person.ts";
import { type Beat, playForASecond, takeTurns, until } from "./load/schedule.ts";
import { ALL_SERVERS, type Contender, withServers } from "./servers/contender.ts";
import type { Database } from "./servers/database.ts";

interface Scene {
  title: string;
  people: number;
  writers: number;
  editHertz: number;
  cursorHertz: number;
  /** Each round is one second of load. */
  warmUps: number;
  rounds: number;
  /** How many times shorter than the faster peer's our delay must be. */
  bar: number;
}

interface Round {
  editDelays: number[];
  cursorDelays: number[];
  serverCpu: number;
  clientCpu: number;
}

/** Reading every cursor at every socket would make the clients the slowest part. */
const CURSOR_WATCHERS = 5;

export function benchObservers(database: Database): Promise<void> {
  const title = "one writer, 100 observers";
  return compare(database, {
    title,
    people: 101,
    writers: 1,
    editHertz: 100,
    cursorHertz: 0,
    warmUps: 3,
    rounds: 9,
    bar: 1,
  });
}

export function benchCrowd(database: Database): Promise<void> {
  const title = "100 cursors at 20 Hz, 10 writers";
  return compare(database, {
    title,
    people: 100,
    writers: 10,
    editHertz: 10,
    cursorHertz: 20,
    warmUps: 1,
    rounds: 3,
    bar: 5,
  });
}

function compare(database: Database, scene: Scene): Promise<void> {
  return withServers(ALL_SERVERS, database, async (contenders) => {
    const runs = await Promise.all(contenders.map((contender) => setStage(contender, scene)));
    await takeTurns(runs, scene.warmUps);
    report(scene, await takeTurns(runs, scene.rounds));
  });
}

async function setStage(
  { name, process: server, createRooms }: Contender,
  scene: Scene,
): Promise<() => Promise<Round>> {
  const [room] = await createRooms(designOf(100), 1);
  const people = await fill([room], scene.people);
  const watchers = people.slice(-CURSOR_WATCHERS);
  const editCount = scene.editHertz * (scene.warmUps + scene.rounds);
  const scripts = Array.from({ length: scene.writers }, (_, i) => prepareEdits(room.state, i, editCount));

  return async () => {
    const editDelays: number[] = [];
    const cursorDelays: number[] = [];
    const beats = [
      ...editing(people, scripts, scene.editHertz, name === "Tautline", editDelays),
      ...pointing(people, watchers, scene.cursorHertz, cursorDelays),
    ];
    const others = scene.people - 1;
    const [serverBefore, clientBefore] = [await server.cpu(), process.cpuUsage()];
    await playForASecond(beats);
    await until("every edit", () => editDelays.length === scene.writers * scene.editHertz * others);
    await until("every cursor", () => cursorDelays.length === watchers.length * scene.cursorHertz * others);
    const { user, system } = process.cpuUsage(clientBefore);
    const serverCpu = (await server.cpu()) - serverBefore;
    return { editDelays, cursorDelays, serverCpu, clientCpu: (user + system) / 1000 };
  };
}

/** The first people write. The delay of each edit to each other person goes into `delays`. */
function editing(
  people: Person[],
  scripts: Uint8Array[][],
  hertz: number,
  checkpoints: boolean,
  delays: number[],
): Beat[] {
  const sent = new Map<string, { author: Person; at: number }>();
  for (const person of people) {
    person.onEdit = (key, arrivedAt) => {
      const edit = sent.get(key);
      if (edit && edit.author !== person) delays.push(arrivedAt - edit.at);
    };
  }
  return scripts.map((script, index) => ({
    hertz,
    act() {
      const [update] = script.splice(0, 1);
      sent.set(readEditKey(createDecoder(update)), { author: people[index], at: performance.now() });
      people[index].edit(update);
      if (checkpoints) void people[index].save([]);
    },
  }));
}

/** A position that the server leaves out counts as arriving with the one that replaces it. */
function pointing(people: Person[], watchers: Person[], hertz: number, delays: number[]): Beat[] {
  const inboxes = watchers.map((watcher) => {
    const awaited = new Map(people.map(({ id }) => [id, [] as { clock: number; at: number }[]]));
    awaited.delete(watcher.id);
    watcher.onCursor = (id, clock, arrivedAt) => {
      const moves = awaited.get(id) ?? [];
      for (; moves.length > 0 && moves[0].clock <= clock; moves.shift()) delays.push(arrivedAt - moves[0].at);
    };
    return awaited;
  });
  return people.map((person) => ({
    hertz,
    act() {
      const move = { clock: person.cursorClock + 1, at: performance.now() };
      for (const awaited of inboxes) awaited.get(person.id)?.push(move);
      person.moveCursor();
    },
  }));
}

function report({ title, cursorHertz, bar }: Scene, results: Round[][]): void {
  const cursorColumn = cursorHertz > 0 ? ["cursor, p95"] : [];
  const printRow = startTable(
    title,
    "edit, median",
    "edit, p95",
    "p95 by round",
    ...cursorColumn,
    "server CPU",
    "clients' CPU",
  );
  const [ours, ...peers] = results.map((rounds, index) => {
    const median = (measure: (round: Round) => number): number => percentile(rounds.map(measure), 0.5);
    const tails = rounds.map(({ editDelays }) => percentile(editDelays, 0.95));
    printRow(
      ALL_SERVERS[index],
      duration(median(({ editDelays }) => percentile(editDelays, 0.5))),
      duration(percentile(tails, 0.5)),
      `${duration(Math.min(...tails))} to ${duration(Math.max(...tails))}`,
      ...cursorColumn.map(() => duration(median(({ cursorDelays }) => percentile(cursorDelays, 0.95)))),
      `${figure(median(({ serverCpu }) => serverCpu) / 10)}%`,
      `${figure(median(({ clientCpu }) => clientCpu) / 10)}%`,
    );
    return percentile(tails, 0.5);
  });
  const lead = Math.min(...peers) / ours;
  console.log(
    `\nThe faster peer's p95 for an edit is ${figure(lead)}× ours. ${verdict(`At least ${bar}×`, lead >= bar)}.`,
  );
}

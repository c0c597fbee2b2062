import { duration, figure, percentile, startTable, verdict } from "../report.ts";
import { designOf, prepareEdits } from "./load/designs.ts";
import { fill } from "./load/person.ts";
import { playForASecond, takeTurns, timed } from "./load/schedule.ts";
import { type Contender, withServers } from "./servers/contender.ts";
import type { Database } from "./servers/database.ts";

const ROUNDS = 3;
const AIM_MS = 100;

/** Each returns the times of one second's work. */
type Run = () => Promise<number[]>;

export function benchSaving(database: Database): Promise<void> {
  return withServers(["Tautline"], database, async ([server]) => {
    const work = {
      "one bare INSERT and commit": await inserting(database, 50),
      "one writer, 50 edits a second": await saving(server, 1, 50),
      "100 rooms, 1,000 edits a second in all": await saving(server, 100, 10),
    };
    const runs = Object.values(work);
    await takeTurns(runs, 1);
    const results = (await takeTurns(runs, ROUNDS)).map((rounds) => rounds.flat());
    const printRow = startTable("edit to Saved", "median", "p95", "p95 over the INSERT's", "aim");
    for (const [index, name] of Object.keys(work).entries()) {
      const tail = percentile(results[index], 0.95);
      const ratio = `${figure(tail / percentile(results[0], 0.95))}×`;
      const judged = index === 0 ? ["", ""] : [ratio, verdict(`${AIM_MS} ms`, tail <= AIM_MS)];
      printRow(name, duration(percentile(results[index], 0.5)), duration(tail), ...judged);
    }
  });
}

async function inserting({ client }: Database, hertz: number): Promise<Run> {
  await client.query("CREATE TABLE bare (id serial PRIMARY KEY, data bytea)");
  const row = Buffer.alloc(64, 1);
  const insert = (): Promise<unknown> => client.query("INSERT INTO bare (data) VALUES ($1)", [row]);
  return async () => {
    // One at a time, each timed from its own start, since a connection cannot do more.
    let queue = Promise.resolve<number[]>([]);
    const act = (): void => {
      queue = queue.then(async (times) => [...times, await timed(insert)]);
    };
    await playForASecond([{ hertz, act }]);
    return queue;
  };
}

async function saving({ createRooms }: Contender, roomCount: number, hertz: number): Promise<Run> {
  const rooms = await createRooms(designOf(10), roomCount);
  const writers = await fill(rooms, 1);
  const scripts = rooms.map(({ state }) => prepareEdits(state, 0, hertz * (ROUNDS + 1)));
  return async () => {
    const times: Promise<number>[] = [];
    const beats = writers.map((writer, index) => ({
      hertz,
      act: () => times.push(timed(() => writer.save(scripts[index].splice(0, 1)))),
    }));
    await playForASecond(beats);
    return Promise.all(times);
  };
}

import { byteSize, duration, figure, percentile, startTable, verdict } from "../report.ts";
import { designOf } from "./load/designs.ts";
import { fill } from "./load/person.ts";
import { takeTurns, timed } from "./load/schedule.ts";
import { ALL_SERVERS, type Contender, withServers } from "./servers/contender.ts";
import type { Database } from "./servers/database.ts";

interface Size {
  rooms: number;
  people: number;
  curves: number;
}

interface Cost {
  time: number;
  memory: number;
}

const ROUNDS = 3;
const BAR = 12;

export function benchRooms(database: Database): Promise<void> {
  const small = { rooms: 50, people: 2, curves: 10 };
  return compare(database, "50 and 500 rooms of 2", small, { ...small, rooms: 500 });
}

export function benchOpening(database: Database): Promise<void> {
  const small = { rooms: 1, people: 1, curves: 500 };
  return compare(database, "opening 500 and 5,000 curves", small, { ...small, curves: 5000 });
}

/** Everybody stays to the end, so that no room leaves memory while another is being weighed. */
async function open({ process, createRooms }: Contender, size: Size): Promise<Cost> {
  const rooms = await createRooms(designOf(size.curves), size.rooms);
  const before = await process.memory();
  const time = await timed(() => fill(rooms, size.people));
  return { time, memory: (await process.memory()) - before };
}

function compare(database: Database, title: string, small: Size, large: Size): Promise<void> {
  return withServers(ALL_SERVERS, database, async (contenders) => {
    const opening = (size: Size): (() => Promise<Cost>)[] =>
      contenders.map((server) => () => open(server, size));
    // Code that is still cold would inflate the small size's cost, and so flatter the ratio.
    await takeTurns(opening(small), 5);
    const results = await takeTurns([...opening(small), ...opening(large)], ROUNDS);
    const printRow = startTable(title, "small", "large", "ratio", "bar");
    for (const [measure, format] of [
      ["time", duration],
      ["memory", byteSize],
    ] as const) {
      const medians = results.map((costs) =>
        percentile(
          costs.map((cost) => cost[measure]),
          0.5,
        ),
      );
      for (const [index, { name }] of contenders.entries()) {
        const [less, more] = [medians[index], medians[index + contenders.length]];
        const judged = name === "Tautline" ? verdict(`${BAR}×`, less > 0 && more / less <= BAR) : "";
        printRow(`${name}, ${measure}`, format(less), format(more), `${figure(more / less)}×`, judged);
      }
    }
  });
}

// No label holds an id or an address, so the number of series is bounded and none gives a token away.
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";

/** How one server's rooms stand at this moment. */
export interface RoomFigures {
  rooms: number;
  sockets: number;
  unstored: { updates: number; bytes: number };
  redis: { configured: boolean; connected: boolean };
}

export const registry = new Registry();

const SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];
const roomSources = new Set<() => RoomFigures>();

function named(name: string, help: string): { name: string; help: string; registers: Registry[] } {
  return { name: `tautline_${name}`, help, registers: [registry] };
}

function roomGauge(name: string, help: string, pick: (figures: RoomFigures) => number | boolean): void {
  new Gauge({
    ...named(name, help),
    collect(): void {
      this.set([...roomSources].reduce((sum, read) => sum + Number(pick(read())), 0));
    },
  });
}

roomGauge("rooms", "Rooms in memory", ({ rooms }) => rooms);
roomGauge("sockets", "Sockets in rooms", ({ sockets }) => sockets);
roomGauge("unstored_updates", "Updates that wait to be committed", ({ unstored }) => unstored.updates);
roomGauge("unstored_bytes", "Memory that those updates take", ({ unstored }) => unstored.bytes);
roomGauge("redis_configured", "1 if REDIS_URL is set", ({ redis }) => redis.configured);
roomGauge("redis_connected", "1 while Redis is connected", ({ redis }) => redis.connected);

/** The figures are read at each scrape, until the returned function is called. */
export function measureRooms(read: () => RoomFigures): () => void {
  roomSources.add(read);
  return () => void roomSources.delete(read);
}

export const metrics = {
  updates: new Counter(named("updates_total", "Updates taken for the log")),
  updateBytes: new Counter(named("update_bytes_total", "Bytes in those updates")),
  socketRefusals: new Counter({
    ...named("socket_refusals_total", "Sockets turned away, by close code or by the upgrade's HTTP status"),
    labelNames: ["code"],
  }),
  httpSeconds: new Histogram({
    ...named("http_request_seconds", "Time to answer an HTTP request"),
    labelNames: ["method", "route", "status"],
    buckets: SECONDS,
  }),
};

const commitSeconds = new Histogram({
  ...named("commit_seconds", "Time that the database took over a group commit that succeeded"),
  buckets: SECONDS,
});
const commitFailures = new Counter(named("commit_failures_total", "Attempts at a group commit that failed"));

export async function measureCommit<T>(commit: Promise<T>): Promise<T> {
  const stopTimer = commitSeconds.startTimer();
  try {
    const result = await commit;
    stopTimer();
    return result;
  } catch (error) {
    commitFailures.inc();
    throw error;
  }
}

/** Adds the process's CPU, memory and event loop delay. Measuring them has a cost, so it must be asked for. */
export function measureProcess(): void {
  if (!registry.getSingleMetric("process_cpu_seconds_total")) collectDefaultMetrics({ register: registry });
}

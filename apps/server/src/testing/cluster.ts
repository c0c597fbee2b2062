import { expect } from "vitest";
import type { WebsocketProvider } from "y-websocket";
import type { Tuning } from "../rooms/tuning.ts";
import { RawClient } from "./raw-client.ts";
import { startRedis, type TestRedis } from "./redis.ts";
import { startTestRooms, type TestProject, type TestRooms } from "./rooms.ts";
import { joinAsStockClient } from "./stock-client.ts";
import { until } from "./until.ts";

export const NEVER_MS = 3_600_000;

export interface TestCluster {
  redis: TestRedis;
  a: TestRooms;
  b: TestRooms;
  /** One project, at each server's address. */
  onA: TestProject;
  onB: TestProject;
}

/** The presence that a client has of everybody else. */
export function othersSeenBy({ awareness }: WebsocketProvider): Record<number, unknown> {
  return Object.fromEntries([...awareness.getStates()].filter(([id]) => id !== awareness.clientID));
}

/** Resolves once presence in a project passes from one server to the other. */
export async function untilRelaying(from: TestProject, to: TestProject): Promise<void> {
  const [speaker, listener] = [await RawClient.join(from), await joinAsStockClient(to)];
  speaker.announce(999, 1, {});
  await until(() => expect(othersSeenBy(listener)).toHaveProperty("999"));
  listener.destroy();
  speaker.socket.close();
}

/**
 * Two servers' rooms in this process, so that a test can hold their calls. Unless `tuning` says so,
 * no timer comes to their aid: what crosses over has come by the path under test.
 */
export async function startTestCluster(tuning: Partial<Tuning> = {}): Promise<TestCluster> {
  const redis = await startRedis();
  const timeless = {
    logWatchMs: NEVER_MS,
    adoptAfterMs: NEVER_MS,
    remoteFlushMs: NEVER_MS,
    serverBeatMs: NEVER_MS,
  };
  const options = { redisUrl: redis.url, tuning: { ...timeless, ...tuning } };
  const a = await startTestRooms(options);
  const b = await startTestRooms({ ...options, sharing: a });
  const probe = await a.createProject();
  await untilRelaying(probe, { ...probe, origin: b.origin });
  const onA = await a.createProject();
  return { redis, a, b, onA, onB: { ...onA, origin: b.origin } };
}

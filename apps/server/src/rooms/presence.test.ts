import { once } from "node:events";
import { decodeUtf8 } from "lib0/string";
import { expect, onTestFinished, test, vi } from "vitest";
import { RawClient } from "../testing/raw-client.ts";
import { startTestRooms } from "../testing/rooms.ts";
import { joinAsStockClient } from "../testing/stock-client.ts";
import { until } from "../testing/until.ts";

/** The states in each awareness frame that a client has received. */
function statesHeardBy(client: RawClient) {
  return client.frames
    .filter((frame) => frame.type === "awareness")
    .map(({ entries }) => entries.map(({ state }) => JSON.parse(decodeUtf8(state))));
}

test("presence reaches those present and those who come later, a viewer's too", async () => {
  const project = await (await startTestRooms()).createProject();
  const [a, early] = [
    await joinAsStockClient(await project.share("viewer")),
    await joinAsStockClient(project),
  ];
  a.awareness.setLocalState({ cursor: [1, 2] });
  await until(() => expect(early.awareness.getStates().get(a.doc.clientID)).toEqual({ cursor: [1, 2] }));
  const late = await joinAsStockClient(project);
  expect(late.awareness.getStates().get(a.doc.clientID)).toEqual({ cursor: [1, 2] });
});

test("a burst of moves goes out as one frame with the newest, to a lone sender too", async () => {
  const project = await (await startTestRooms({ tuning: { presenceTickMs: 500 } })).createProject();
  const client = await RawClient.join(project);
  for (let x = 1; x <= 50; x++) client.announce(7, x, { x });
  await until(() => expect(statesHeardBy(client).at(-1)).toEqual([{ x: 50 }]));
  // One frame answers the first announcement, and the burst may straddle two ticks.
  expect(statesHeardBy(client).length).toBeLessThanOrEqual(3);
});

test("a cursor goes with its socket, and comes back with it unmoved", async () => {
  const project = await (await startTestRooms()).createProject();
  const [a, b] = [await joinAsStockClient(project), await joinAsStockClient(project)];
  const seen = () => b.awareness.getStates().get(a.doc.clientID);
  // Without the client's own renewal every 15 seconds, which would bring the cursor back in the end.
  clearInterval(a.awareness._checkInterval);
  a.awareness.setLocalState({ cursor: [1, 2] });
  await until(() => expect(seen()).toBeDefined());
  a.shouldConnect = false;
  a.ws?.close();
  await until(() => expect([seen(), a.ws]).toEqual([undefined, null]));
  a.connect();
  await until(() => expect(seen()).toEqual({ cursor: [1, 2] }));
});

test("nobody can set or remove another's presence, or speak for two", async () => {
  const project = await (await startTestRooms()).createProject();
  const [a, b] = [await RawClient.join(project), await RawClient.join(project)];
  a.announce(1, 1, { name: "A" });
  await a.roundTrip();
  b.announce(1, 9, { name: "Not A" });
  b.announce(1, 10, null);
  b.announce(2, 1, { name: "B" });
  b.announce(1, 11, { name: "Not A" });
  b.announce(3, 1, { name: "B again" });
  await b.roundTrip();
  const observer = await joinAsStockClient(project);
  observer.awareness.setLocalState(null);
  expect(Object.fromEntries(observer.awareness.getStates())).toEqual({ 1: { name: "A" }, 2: { name: "B" } });
});

test("a client that returns before its old socket is known to be dead gets its id back", async () => {
  const project = await (
    await startTestRooms({ tuning: { contestedPresenceMs: 50, heartbeatMs: 1e6 } })
  ).createProject();
  const observer = await joinAsStockClient(project);
  const old = await RawClient.join(project, { autoPong: false });
  old.announce(1, 1, { x: 1 });
  await old.roundTrip();
  const returned = await RawClient.join(project);
  returned.announce(1, 2, { x: 2 });
  returned.announce(1, 3, { x: 3 });
  await old.closeCode;
  await until(() => expect(observer.awareness.getStates().get(1)).toEqual({ x: 3 }));
});

test("the heartbeat drops a silent socket and its cursor, and keeps one that answers", async () => {
  vi.useFakeTimers({
    toFake: ["setInterval", "clearInterval", "setTimeout", "clearTimeout"],
    shouldAdvanceTime: true,
  });
  onTestFinished(() => vi.useRealTimers());
  const heartbeatMs = 3_600_000;
  const project = await (
    await startTestRooms({ tuning: { heartbeatMs, logWatchMs: 10 * heartbeatMs } })
  ).createProject();
  const [alive, silent] = [await RawClient.join(project), await RawClient.join(project, { autoPong: false })];
  silent.announce(1, 1, { x: 1 });
  await until(() => expect(statesHeardBy(alive)).toEqual([[{ x: 1 }]]));
  vi.advanceTimersByTime(heartbeatMs);
  await once(alive.socket, "ping");
  await alive.roundTrip();
  vi.advanceTimersByTime(heartbeatMs);
  await silent.closeCode;
  await until(() => expect(statesHeardBy(alive)).toEqual([[{ x: 1 }], [null]]));
});

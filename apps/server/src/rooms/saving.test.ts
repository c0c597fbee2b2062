import { expect, test, vi } from "vitest";
import { holdNextCall } from "../testing/hold.ts";
import { RawClient } from "../testing/raw-client.ts";
import { startTestRooms } from "../testing/rooms.ts";
import { drawing } from "../testing/shapes.ts";
import { until } from "../testing/until.ts";

test("a checkpoint waits for the commit, even of an edit that an earlier socket brought", async () => {
  const { createProject, store } = await startTestRooms();
  const project = await createProject();
  const write = holdNextCall(store.log, "append", "before-running");
  const update = drawing("Arch");
  const before = await RawClient.join(project);
  before.sendUpdate(update);
  await write.reached;
  before.socket.terminate();

  const after = await RawClient.join(project);
  after.sendUpdate(update, "step2");
  const answer = after.sendCheckpoint();
  await after.roundTrip();
  expect(after.controls).toEqual([]);
  write.release();
  await after.heard(answer);
  expect(await project.storedNames()).toEqual(["Arch"]);
});

test("an edit made during a commit is not covered by it", async () => {
  const { createProject, store } = await startTestRooms();
  const client = await RawClient.join(await createProject());
  const firstWrite = holdNextCall(store.log, "append", "before-answering");
  client.sendUpdate(drawing("A"));
  const first = client.sendCheckpoint();
  await firstWrite.reached;
  const secondWrite = holdNextCall(store.log, "append", "before-running");
  client.sendUpdate(drawing("B"));
  const second = client.sendCheckpoint();
  await client.roundTrip();
  firstWrite.release();
  await secondWrite.reached;
  await client.roundTrip();
  expect(client.controls).toEqual([first]);
  secondWrite.release();
  await client.heard(second);
});

test("the edits of several rooms share a commit", async () => {
  const { createProject, store } = await startTestRooms();
  const clients = await Promise.all([1, 2, 3].map(async () => RawClient.join(await createProject())));
  const write = holdNextCall(store.log, "append", "before-running");
  clients[0]?.sendUpdate(drawing("First"));
  await write.reached;
  for (const client of clients) {
    client.sendUpdate(drawing("A"));
    client.sendUpdate(drawing("B"));
    await client.roundTrip();
  }
  write.release();
  await Promise.all(clients.map((client) => client.commit()));
  expect(vi.mocked(store.log.append).mock.calls.map(([entries]) => entries.length)).toEqual([1, 6]);
});

test("while the database is away the room says so, and stores everything on its return", async () => {
  const { createProject, database, rooms } = await startTestRooms();
  vi.spyOn(console, "error").mockImplementation(() => {});
  const project = await createProject();
  const client = await RawClient.join(project);
  database.stop();
  client.sendUpdate(drawing("A"));
  await client.roundTrip();
  await expect(rooms.flush(project.projectId)).rejects.toThrow();
  client.sendUpdate(drawing("B"));
  const answer = client.sendCheckpoint();
  await client.heard({ type: "commit-failed" });
  expect(client.controls).not.toContainEqual(answer);
  database.start();
  await client.heard(answer);
  expect(await project.storedNames()).toEqual(["A", "B"]);
});

test("a long log is folded into the snapshot while people edit", async () => {
  const project = await (await startTestRooms({ tuning: { compactAfterRows: 10 } })).createProject();
  const client = await RawClient.join(project);
  const names = Array.from({ length: 25 }, (_, index) => `Shape ${index}`).sort();
  for (const name of names) {
    client.sendUpdate(drawing(name));
    await client.commit();
  }
  await until(async () => expect(await project.storedRows()).toBeLessThan(10));
  expect(await project.storedNames()).toEqual(names);
});

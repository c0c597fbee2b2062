import { expect, test, vi } from "vitest";
import { holdNextCall } from "../testing/hold.ts";
import { RawClient, tryToJoin } from "../testing/raw-client.ts";
import { startTestRooms } from "../testing/rooms.ts";
import { drawing, namesIn } from "../testing/shapes.ts";
import { joinAsStockClient } from "../testing/stock-client.ts";
import { until } from "../testing/until.ts";

test("an idle room is compacted and leaves memory, and the next visitor loads it again", async () => {
  const { createProject, store } = await startTestRooms({ tuning: { idleRoomMs: 1 } });
  const project = await createProject();
  const client = await RawClient.join(project);
  client.sendUpdate(drawing("Arch"));
  await client.commit();
  client.socket.close();
  await until(async () => expect(await project.storedRows()).toBe(0));
  const read = vi.spyOn(store.log, "read");
  expect(namesIn((await joinAsStockClient(project)).doc)).toEqual(["Arch"]);
  expect(read).toHaveBeenCalledTimes(1);
});

test("an empty room stays while it has edits that are not stored", async () => {
  const { createProject, store, rooms } = await startTestRooms({ tuning: { idleRoomMs: 1 } });
  const [project, other] = [await createProject(), await createProject()];
  const [client, otherClient] = [await RawClient.join(project), await RawClient.join(other)];
  otherClient.sendUpdate(drawing("Cable"));
  await otherClient.commit();
  const write = holdNextCall(store.log, "append", "before-running");
  client.sendUpdate(drawing("Arch"));
  client.socket.close();
  await client.closeCode;
  // Once a room that emptied later has gone, this one's time has passed too.
  otherClient.socket.close();
  await until(async () => expect(await other.storedRows()).toBe(0));
  expect(namesIn((await joinAsStockClient(project)).doc)).toEqual(["Arch"]);
  write.release();
  await rooms.flush(project.projectId);
});

test("closing stores edits that were still on their way, and tells clients to come back", async () => {
  const { createProject, rooms } = await startTestRooms();
  const project = await createProject();
  const client = await RawClient.join(project);
  client.sendUpdate(drawing("Arch"));
  await rooms.close();
  expect(await project.storedNames()).toEqual(["Arch"]);
  expect(await client.closeCode).toBe(1012);
  expect((await tryToJoin(project)).status).toBe(503);
});

test("closing waits neither for a client that does not answer nor for one that is still joining", async () => {
  const { createProject, rooms, store } = await startTestRooms();
  const deaf = await RawClient.join(await createProject());
  deaf.socket.pause();
  const load = holdNextCall(store.log, "read", "before-answering");
  const attempt = tryToJoin(await createProject());
  await load.reached;
  await rooms.close();
  load.release();
  expect((await attempt).status).toBe(503);
});

test("closing says so if the database never takes the last edits", async () => {
  const { createProject, rooms, database } = await startTestRooms({ tuning: { finalFlushMs: 1 } });
  vi.spyOn(console, "error").mockImplementation(() => {});
  const client = await RawClient.join(await createProject());
  database.stop();
  client.sendUpdate(drawing("Arch"));
  await expect(rooms.close()).rejects.toThrow("The database refused the last 1 update(s).");
});

import { deleteShapes } from "@tautline/document";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { holdNextCall } from "../testing/hold.ts";
import { RawClient } from "../testing/raw-client.ts";
import { startTestRooms } from "../testing/rooms.ts";
import { draw, drawing, namesIn, updateOf } from "../testing/shapes.ts";
import { joinAsStockClient } from "../testing/stock-client.ts";
import { until } from "../testing/until.ts";

test("an edit reaches its own room without waiting for the database", async () => {
  const { createProject, store, rooms } = await startTestRooms();
  const project = await createProject();
  const [a, b] = [await joinAsStockClient(project), await joinAsStockClient(project)];
  const stranger = await RawClient.join(await createProject());
  const write = holdNextCall(store.log, "append", "before-running");
  draw(a.doc, "Arch");
  await until(() => expect(namesIn(b.doc)).toEqual(["Arch"]));
  expect(await project.storedNames()).toEqual([]);
  write.release();
  await rooms.flush(project.projectId);
  expect(await project.storedNames()).toEqual(["Arch"]);
  await stranger.roundTrip();
  expect(stranger.frames.map((frame) => frame.type)).toEqual(["state-vector"]);
});

test("edits made apart merge on return, deletions included", async () => {
  const project = await (await startTestRooms()).createProject();
  const [a, b] = [await joinAsStockClient(project), await joinAsStockClient(project)];
  const doomed = draw(a.doc, "Doomed");
  await until(() => expect(namesIn(b.doc)).toEqual(["Doomed"]));
  b.disconnect();
  deleteShapes(b.doc, [doomed]);
  draw(b.doc, "B");
  draw(a.doc, "A");
  b.connect();
  await until(async () => {
    expect([namesIn(a.doc), namesIn(b.doc), await project.storedNames()]).toEqual(Array(3).fill(["A", "B"]));
  });
});

test("empty and repeated updates are not stored", async () => {
  const project = await (await startTestRooms()).createProject();
  const client = await RawClient.join(project);
  const doc = new Y.Doc();
  const id = draw(doc, "Arch");
  const addition = Y.encodeStateAsUpdate(doc);
  const deletion = updateOf(doc, () => deleteShapes(doc, [id]));
  const empty = Y.encodeStateAsUpdate(new Y.Doc());
  for (const update of [empty, addition, addition, deletion, deletion, Y.encodeStateAsUpdate(doc)]) {
    client.sendUpdate(update);
  }
  await client.commit();
  expect(await project.storedRows()).toBe(2);
});

test.each(["viewer", "commenter"] as const)("a %s follows the design and cannot change it", async (role) => {
  const project = await (await startTestRooms()).createProject();
  const link = await project.share(role);
  const [reader, watcher] = [await RawClient.join(link), await joinAsStockClient(link)];
  reader.sendUpdate(drawing("By update"), "update");
  reader.sendUpdate(drawing("By step 2"), "step2");
  reader.sendCheckpoint();
  await reader.roundTrip();

  const editor = await RawClient.join(project);
  editor.sendUpdate(drawing("Arch"));
  await editor.commit();
  await until(() => expect(namesIn(watcher.doc)).toEqual(["Arch"]));
  expect(await project.storedNames()).toEqual(["Arch"]);
  await reader.roundTrip();
  expect(reader.controls).toEqual([]);
});

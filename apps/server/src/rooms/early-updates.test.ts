import { CLOSE, deleteShapes, renameShape } from "@tautline/document";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { RawClient } from "../testing/raw-client.ts";
import { startTestRooms } from "../testing/rooms.ts";
import { draw, namesIn, updateOf } from "../testing/shapes.ts";
import { joinAsStockClient } from "../testing/stock-client.ts";
import { until } from "../testing/until.ts";

/** A shape, and then one rename after another. */
function renames(count: number) {
  const doc = new Y.Doc();
  const id = draw(doc, "Name 0");
  const updates = [Y.encodeStateAsUpdate(doc)];
  for (let index = 1; index <= count; index++) {
    updates.push(updateOf(doc, () => renameShape(doc, id, `Name ${index}`)));
  }
  return { doc, id, updates };
}

test("an early update changes nothing, and its checkpoint waits until it is stored", async () => {
  const project = await (await startTestRooms()).createProject();
  const [client, other] = [await RawClient.join(project), await RawClient.join(project)];
  const { doc, id, updates } = renames(2);
  const addition = updateOf(doc, () => draw(doc, "Kept"));
  client.sendUpdate(updates[0]);
  // Applied at once, this would delete the name that the missing update has yet to replace.
  client.sendUpdate(
    Y.mergeUpdates([addition, Y.diffUpdate(Y.encodeStateAsUpdate(doc), Y.encodeStateVector(doc))]),
  );
  client.sendUpdate(updates[2]);
  const answer = client.sendCheckpoint();
  await client.roundTrip();
  await other.commit();
  await client.roundTrip();
  expect(client.controls).toEqual([]);
  expect(await project.storedNames()).toEqual(["Name 0"]);
  const observer = await joinAsStockClient(project);
  expect(namesIn(observer.doc)).toEqual(["Name 0"]);

  other.sendUpdate(updates[1]);
  await client.heard(answer);
  expect(await project.storedNames()).toEqual(["Kept", "Name 2"]);
  client.sendUpdate(updateOf(doc, () => deleteShapes(doc, [id])));
  await until(() => expect(namesIn(observer.doc)).toEqual(["Kept"]));
});

test("updates sent in reverse are all kept, even if their socket closes before the first comes", async () => {
  const project = await (await startTestRooms()).createProject();
  const [first, ...rest] = renames(300).updates;
  const client = await RawClient.join(project);
  for (const update of rest.reverse()) client.sendUpdate(update);
  client.socket.close();
  await client.closeCode;
  const next = await RawClient.join(project);
  next.sendUpdate(first);
  await until(async () => expect(await project.storedNames()).toEqual(["Name 300"]));
});

test("a stock client that skipped an update is asked for it", async () => {
  const project = await (await startTestRooms()).createProject();
  const provider = await joinAsStockClient(project);
  const { doc, id } = renames(1);
  // The provider does not send what it takes for the server's own.
  Y.applyUpdate(provider.doc, Y.encodeStateAsUpdate(doc), provider);
  renameShape(provider.doc, id, "Last");
  await until(async () => expect(await project.storedNames()).toEqual(["Last"]));
});

test("past the limit on what waits, the socket that holds the most is closed", async () => {
  const project = await (await startTestRooms({ limits: { earlyUpdates: 10 } })).createProject();
  const [hoarder, modest] = [await RawClient.join(project), await RawClient.join(project)];
  for (const update of renames(9).updates.slice(1)) hoarder.sendUpdate(update);
  await hoarder.roundTrip();
  for (const update of renames(3).updates.reverse()) modest.sendUpdate(update);
  expect(await hoarder.closeCode).toBe(CLOSE.tooFast);
  await modest.commit();
  expect(await project.storedNames()).toEqual(["Name 3"]);
});

test("a room whose log has a gap shows only what is whole, until a client fills it", async () => {
  const { createProject, outside } = await startTestRooms();
  const project = await createProject();
  const { updates } = renames(2);
  await outside.log.append([0, 2].map((index) => ({ projectId: project.projectId, update: updates[index] })));
  const observer = await joinAsStockClient(project);
  expect([namesIn(observer.doc), observer.doc.store.pendingStructs]).toEqual([["Name 0"], null]);
  (await RawClient.join(project)).sendUpdate(updates[1]);
  await until(() => expect(namesIn(observer.doc)).toEqual(["Name 2"]));
});

import { CLOSE, deleteShapes, MESSAGE, renameShape, SYNC_LIMITS } from "@tautline/document";
import { decodeUtf8, encodeUtf8 } from "lib0/string";
import { expect, test, vi } from "vitest";
import * as Y from "yjs";
import { RawClient } from "../testing/raw-client.ts";
import { startTestRooms } from "../testing/rooms.ts";
import { draw, drawing, namesIn, updateOf } from "../testing/shapes.ts";
import { joinAsStockClient } from "../testing/stock-client.ts";
import { until } from "../testing/until.ts";
import { awarenessFrame, syncFrame } from "./frames.ts";
import { LimitedSocket } from "./limited-socket.ts";

const MIB = 2 ** 20;
const ASK_FOR_ALL = syncFrame("step1", Uint8Array.of(0));
const ballast = (value: unknown) =>
  updateOf(new Y.Doc(), (doc) => doc.getMap("ballast").set(`${doc.clientID}`, value));
const statesSeenBy = (client: RawClient) =>
  client.frames
    .flatMap((frame) => (frame.type === "awareness" ? frame.entries : []))
    .map(({ state }) => JSON.parse(decodeUtf8(state)));

test("a message is refused by its length, or by the memory that it would take", async () => {
  const project = await (await startTestRooms({ limits: { messageBytes: 10_000 } })).createProject();
  for (const value of ["x".repeat(10_000), Array(5_000).fill(null)]) {
    const client = await RawClient.join(project);
    client.sendUpdate(ballast(value));
    expect(await client.closeCode).toBe(CLOSE.messageTooLarge);
  }
  const client = await RawClient.join(project);
  client.sendUpdate(ballast("x".repeat(9_000)));
  await client.commit();
  expect(await project.storedRows()).toBe(1);
});

test("a full document takes no more, but can be opened and deleted from, which makes room", async () => {
  const project = await (await startTestRooms({ limits: { documentBytes: 20_000 } })).createProject();
  const filler = await RawClient.join(project);
  for (let count = 0; count < 100; count++) filler.sendUpdate(drawing("Filler"));
  expect(await filler.closeCode).toBe(CLOSE.documentTooLarge);

  const { doc } = await joinAsStockClient(project);
  const ids = [...doc.getMap("shapes").keys()];
  expect(ids.length).toBeGreaterThan(10);
  expect(Y.encodeStateAsUpdate(doc).length).toBeLessThanOrEqual(20_000);
  const returning = await RawClient.join(project);
  returning.sendUpdate(Y.encodeStateAsUpdate(doc), "step2");
  await returning.commit();
  deleteShapes(doc, ids);
  draw(doc, "After");
  await until(async () => expect(await project.storedNames()).toEqual(["After"]));
});

test("a burst of edits is slowed, and loses nothing", async () => {
  const limits = { messageBurst: 100, messagesPerSecond: 4_000 };
  const project = await (await startTestRooms({ limits })).createProject();
  const pause = vi.spyOn(LimitedSocket.prototype, "pause");
  const provider = await joinAsStockClient(project);
  const socket = provider.ws;
  const id = draw(provider.doc, "First");
  for (let count = 1; count <= 3_000; count++) renameShape(provider.doc, id, `Name ${count}`);
  await until(async () => expect(await project.storedNames()).toEqual(["Name 3000"]));
  expect(pause).toHaveBeenCalled();
  expect(provider.ws).toBe(socket);
});

test.each(["frames", "pings"])("a flood of %s that does not let up is closed", async (kind) => {
  const limits = { messageBurst: 10, messagesPerSecond: 200, slowedMs: 100 };
  const project = await (await startTestRooms({ limits })).createProject();
  const client = await RawClient.join(project);
  const flood = setInterval(() => {
    for (let count = 0; count < 50; count++) {
      if (kind === "pings") client.socket.ping();
      else client.socket.send(awarenessFrame([]));
    }
  }, 5);
  expect(await client.closeCode.finally(() => clearInterval(flood))).toBe(CLOSE.tooFast);
});

test("ten seconds of a stock client's echoes of 100 people at 20 Hz pass without a pause", async () => {
  const project = await (await startTestRooms()).createProject();
  const pause = vi.spyOn(LimitedSocket.prototype, "pause");
  const client = await RawClient.join(project);
  const state = encodeUtf8(
    JSON.stringify({ user: { name: "Guest", color: "#0a66ff" }, cursor: [1 / 3, 1 / 7] }),
  );
  client.announce(1000, 1, {});
  // The server sends a frame for each tick of 16 ms, and each holds a third of the people.
  const echo = awarenessFrame(Array.from({ length: 34 }, (_, clientId) => ({ clientId, clock: 1, state })));
  for (let count = 0; count < 10 * (63 + 20); count++) client.socket.send(echo);
  await client.commit();
  expect(pause).not.toHaveBeenCalled();
});

test.each([
  ["the document", ASK_FOR_ALL],
  ["presence", Uint8Array.of(MESSAGE.queryAwareness)],
])("asking for %s over and over is refused", async (_, request) => {
  const project = await (await startTestRooms()).createProject();
  const client = await RawClient.join(await project.share("viewer"));
  for (let count = 0; count < 1_000; count++) client.socket.send(request);
  expect(await client.closeCode).toBe(CLOSE.tooFast);
  expect(client.frames.length).toBeLessThan(2 * SYNC_LIMITS.syncBurst);
});

test("presence that is too large, also once it is echoed, or too deep, reaches nobody", async () => {
  const project = await (await startTestRooms()).createProject();
  const watcher = await RawClient.join(project);
  for (const [json, code] of [
    [JSON.stringify({ name: "x".repeat(SYNC_LIMITS.presenceBytes) }), CLOSE.presenceTooLarge],
    [`[${Array(5_000).fill("1e20")}]`, CLOSE.presenceTooLarge],
    ["[".repeat(20_000) + "]".repeat(20_000), CLOSE.malformed],
  ] as const) {
    const client = await RawClient.join(project);
    client.socket.send(awarenessFrame([{ clientId: 1, clock: 1, state: encodeUtf8(json) }]));
    expect(await client.closeCode).toBe(code);
  }
  const large = { name: "[".repeat(60_000) };
  (await RawClient.join(project)).announce(1, 1, large);
  await until(() => expect(statesSeenBy(watcher)).toEqual([large]));
});

test("only an editor's presence carries a draft", async () => {
  const project = await (await startTestRooms()).createProject();
  const watcher = await RawClient.join(project);
  const draft = [{ path: ["shapes", "a"] }];
  for (const [index, role] of (["viewer", "commenter", "editor"] as const).entries()) {
    (await RawClient.join(await project.share(role))).announce(index, 1, { role, draft });
    await until(() => expect(statesSeenBy(watcher)).toHaveLength(index + 1));
  }
  expect(statesSeenBy(watcher)).toEqual([
    { role: "viewer" },
    { role: "commenter" },
    { role: "editor", draft },
  ]);
});

test("sockets are limited for each caller, room and server, and a closed one frees its place", async () => {
  const limits = { socketsPerCaller: 2, socketsPerRoom: 3, socketsPerServer: 4 };
  const { createProject } = await startTestRooms({ limits });
  const [project, other] = [await createProject(), await createProject()];
  const secondLink = await project.share("editor");
  const admit = async (address) => {
    const client = await RawClient.join(address);
    await until(() => expect(client.frames.length > 0 || client.socket.readyState > 1).toBe(true));
    return client.frames.length > 0 ? client : client.closeCode;
  };
  const outcomes = [];
  for (const address of [project, project, project, secondLink, secondLink, other, other]) {
    outcomes.push(await admit(address));
  }
  const [yes, no] = [expect.any(RawClient), CLOSE.tooManySockets];
  expect(outcomes).toEqual([yes, yes, no, yes, no, yes, no]);
  outcomes[0].socket.close();
  await until(async () => expect(await admit(other)).toEqual(yes));
});

test("a class of 100 fits on one link", async () => {
  const project = await (await startTestRooms()).createProject();
  const pupils = await Promise.all(Array.from({ length: 100 }, () => RawClient.join(project)));
  await Promise.all(pupils.map((pupil) => pupil.commit()));
  expect(pupils.map(({ socket }) => socket.readyState)).toEqual(Array(100).fill(1));
});

test("a reader that falls behind is dropped, and the others go on", async () => {
  const project = await (await startTestRooms({ limits: { backlogBytes: MIB } })).createProject();
  const [slow, writer] = [await RawClient.join(project), await RawClient.join(project)];
  const close = vi.spyOn(LimitedSocket.prototype, "close");
  slow.socket.pause();
  // The kernel's buffers have to fill first.
  for (let count = 0; count < 200 && close.mock.calls.length === 0; count++) {
    writer.sendUpdate(ballast(new Uint8Array(MIB / 4)));
    await writer.roundTrip();
  }
  expect(close.mock.contexts[0].bufferedAmount).toBeLessThan(2 * MIB);
  slow.socket.resume();
  expect(await slow.closeCode).toBe(CLOSE.tooSlow);
  await writer.commit();
});

test("a first sync far larger than the backlog limit arrives, with the edits made meanwhile", async () => {
  const project = await (await startTestRooms({ limits: { backlogBytes: 10_000 } })).createProject();
  const [writer, reader] = [await RawClient.join(project), await RawClient.join(project)];
  writer.sendUpdate(ballast(new Uint8Array(12 * MIB)));
  await until(() => expect(reader.frames).toHaveLength(2));
  reader.socket.pause();
  const send = vi.spyOn(LimitedSocket.prototype, "sendBinary");
  reader.socket.send(ASK_FOR_ALL);
  await until(() => expect(send).toHaveBeenCalled());
  writer.sendUpdate(drawing("Meanwhile"));
  await writer.roundTrip();
  expect(send.mock.contexts[0].bufferedAmount).toBeGreaterThan(MIB);
  reader.socket.resume();
  await reader.roundTrip();
  const doc = new Y.Doc();
  for (const frame of reader.frames.slice(2)) Y.applyUpdate(doc, frame.update);
  expect([namesIn(doc), [...doc.getMap("ballast").values()][0].length]).toEqual([["Meanwhile"], 12 * MIB]);
});

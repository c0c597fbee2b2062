import { Redis } from "ioredis";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as Y from "yjs";
import { startTestCluster } from "../testing/cluster.ts";
import { holdNextCall } from "../testing/hold.ts";
import { RawClient } from "../testing/raw-client.ts";
import { skipRedisTests } from "../testing/redis.ts";
import { startTestRooms } from "../testing/rooms.ts";
import { draw, drawing, namesIn, updateOf } from "../testing/shapes.ts";
import { joinAsStockClient } from "../testing/stock-client.ts";
import { until } from "../testing/until.ts";

/** Server A has relayed the shape "First" to B, and its own commit of it is held. */
async function withEditOnLoan(tuning = {}) {
  const cluster = await startTestCluster(tuning);
  const [author, observer] = [await RawClient.join(cluster.onA), await joinAsStockClient(cluster.onB)];
  const write = holdNextCall(cluster.a.store.log, "append", "before-running");
  onTestFinished(write.release);
  const update = drawing("First");
  author.sendUpdate(update);
  await write.reached;
  await until(() => expect(namesIn(observer.doc)).toEqual(["First"]));
  expect(await cluster.onA.storedNames()).toEqual([]);
  return { ...cluster, author, observer, update, write };
}

test("servers without Redis converge from the log, and neither reads back its own rows", async () => {
  const tuning = { logWatchMs: 20 };
  const a = await startTestRooms({ tuning });
  const b = await startTestRooms({ tuning, sharing: a });
  const project = await a.createProject();
  const [author, observer] = [
    await joinAsStockClient(project),
    await joinAsStockClient({ ...project, origin: b.origin }),
  ];
  draw(author.doc, "A");
  await until(() => expect(namesIn(observer.doc)).toEqual(["A"]));
  draw(observer.doc, "B");
  await until(() => expect(namesIn(author.doc)).toEqual(["A", "B"]));

  // With the watch held, it cannot see the row in the moment before the writer hears of its commit.
  const watch = holdNextCall(a.store.log, "ends", "before-running");
  await watch.reached;
  const read = vi.spyOn(a.store.log, "read");
  const client = await RawClient.join(project);
  client.sendUpdate(drawing("C"));
  await client.commit();
  const nextWatch = holdNextCall(a.store.log, "ends", "before-running");
  watch.release();
  await nextWatch.reached;
  expect(read).not.toHaveBeenCalled();
});

describe.skipIf(skipRedisTests)("with Redis", () => {
  test("an author who moves is not told committed until the relayed edit is in the log", async () => {
    const { b, onB, update } = await withEditOnLoan();
    const write = holdNextCall(b.store.log, "append", "before-running");
    const moved = await RawClient.join(onB);
    moved.sendUpdate(update, "step2");
    const answer = moved.sendCheckpoint();
    await moved.roundTrip();
    expect(moved.controls).toEqual([]);
    write.release();
    await moved.heard(answer);
    expect(await onB.storedNames()).toEqual(["First"]);
  });

  test("an edit is stored after the relayed one that it builds on", async () => {
    const { b, onB, observer } = await withEditOnLoan();
    draw(observer.doc, "Second");
    await until(async () => expect(await onB.storedNames()).toEqual(["First", "Second"]));
    const doc = new Y.Doc();
    const stages = (await b.outside.log.read(onB.projectId)).updates.map((update) => {
      Y.applyUpdate(doc, update);
      return namesIn(doc);
    });
    expect(stages).toEqual([[], ["First"], ["First", "Second"]]);
  });

  test("an edit that people have seen is stored even if its server never does so", async () => {
    const { onA, onB, a } = await startTestCluster({ adoptAfterMs: 50 });
    await joinAsStockClient(onB);
    onTestFinished(holdNextCall(a.store.log, "append", "before-running").release);
    (await RawClient.join(onA)).sendUpdate(drawing("Orphan"));
    await until(async () => expect(await onB.storedNames()).toEqual(["Orphan"]));
  });

  test("an edit that its own server has committed is not stored again", async () => {
    const { onA, onB, author, observer, write } = await withEditOnLoan();
    write.release();
    await author.commit();
    // Messages keep their order, so this follows the word that the edit is stored.
    author.announce(1, 1, {});
    await until(() => expect(observer.awareness.getStates().has(1)).toBe(true));
    await (await RawClient.join(onB)).commit();
    expect(await onA.storedRows()).toBe(1);
  });

  test("an edit that builds on a lost one waits, and the log fills the gap", async () => {
    const { a, onA, onB } = await startTestCluster();
    const observer = await joinAsStockClient(onB);
    const doc = new Y.Doc();
    const lost = updateOf(doc, () => draw(doc, "Lost"));
    await a.outside.log.append([{ projectId: onA.projectId, update: lost }]);
    // A loads the row that B was never told of. Its next edit is held, so can only come by Redis.
    const author = await RawClient.join(onA);
    onTestFinished(holdNextCall(a.store.log, "append", "before-running").release);
    author.sendUpdate(updateOf(doc, () => draw(doc, "Next")));
    await until(() => expect(namesIn(observer.doc)).toEqual(["Lost", "Next"]));
  });

  test("edits made before and during a room's load are not missed", async () => {
    const { a, b, onA, onB } = await startTestCluster();
    const author = await RawClient.join(onA);
    const write = holdNextCall(a.store.log, "append", "before-running");
    author.sendUpdate(drawing("Before"));
    await write.reached;
    const load = holdNextCall(b.store.log, "read", "before-answering");
    const joining = joinAsStockClient(onB);
    await load.reached;
    author.sendUpdate(drawing("During"));
    await author.roundTrip();
    write.release();
    await author.commit();
    load.release();
    const { doc } = await joining;
    await until(() => expect(namesIn(doc)).toEqual(["Before", "During"]));
  });

  test("an edit too large for Redis crosses by the log", async () => {
    const { onA, onB } = await startTestCluster();
    const [author, observer] = [await joinAsStockClient(onA), await joinAsStockClient(onB)];
    author.doc.getMap("notes").set("long", "x".repeat(2 ** 21));
    await until(() => expect(observer.doc.getMap<string>("notes").get("long")?.length).toBe(2 ** 21));
  });

  test("a flush on a server without the room covers another server's edits, or fails", async () => {
    const { a, b, onA } = await startTestCluster();
    vi.spyOn(console, "error").mockImplementation(() => {});
    const author = await RawClient.join(onA);
    a.database.stop();
    author.sendUpdate(drawing("Arch"));
    await author.roundTrip();
    await expect(b.rooms.flush(onA.projectId)).rejects.toThrow("Another server could not commit");
    a.database.start();
    await until(() => b.rooms.flush(onA.projectId));
    expect(await onA.storedNames()).toEqual(["Arch"]);
  });

  test("what was missed while Redis was away is read on its return", async () => {
    const { redis, onA, onB } = await startTestCluster();
    vi.spyOn(console, "error").mockImplementation(() => {});
    const [author, observer] = [await RawClient.join(onA), await joinAsStockClient(onB)];
    await redis.kill();
    author.sendUpdate(drawing("Arch"));
    await author.commit();
    expect(namesIn(observer.doc)).toEqual([]);
    await redis.start();
    await until(() => expect(namesIn(observer.doc)).toEqual(["Arch"]));
  });

  test("a Redis that hangs holds up no room, and is given up", async () => {
    const { redis, onA, onB } = await startTestCluster({ serverBeatMs: 100, logWatchMs: 50 });
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    redis.freeze(true);
    const [author, observer] = [await joinAsStockClient(onA), await joinAsStockClient(onB)];
    draw(author.doc, "Arch");
    await until(() => expect(namesIn(observer.doc)).toEqual(["Arch"]));
    await until(() => expect(logged).toHaveBeenCalledWith(expect.stringContaining("stopped answering")));
    redis.freeze(false);
    await until(() => expect(observer.awareness.getStates().has(author.doc.clientID)).toBe(true));
  });

  test("a message that cannot be read is skipped", async () => {
    const { redis, onA, onB } = await startTestCluster();
    const [author, observer] = [await joinAsStockClient(onA), await joinAsStockClient(onB)];
    const stranger = new Redis(redis.url);
    expect(await stranger.publish(`tautline:0:room:${onA.projectId}`, "nonsense")).toBe(2);
    stranger.disconnect();
    draw(author.doc, "Arch");
    await until(() => expect(namesIn(observer.doc)).toEqual(["Arch"]));
  });
});

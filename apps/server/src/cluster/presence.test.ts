import { describe, expect, test, vi } from "vitest";
import { NEVER_MS, othersSeenBy, startTestCluster } from "../testing/cluster.ts";
import { RawClient } from "../testing/raw-client.ts";
import { skipRedisTests } from "../testing/redis.ts";
import { joinAsStockClient } from "../testing/stock-client.ts";
import { until } from "../testing/until.ts";

describe.skipIf(skipRedisTests)("presence with Redis", () => {
  test("the first newcomer to a server sees everybody at once, and sees them go", async () => {
    const { onA, onB } = await startTestCluster();
    const early = await RawClient.join(onA);
    early.announce(1, 1, { x: 1 });
    await until(() => expect(early.frames).toHaveLength(3));
    const late = await joinAsStockClient(onB);
    expect(othersSeenBy(late)).toEqual({ 1: { x: 1 } });
    early.socket.close();
    await until(() => expect(othersSeenBy(late)).toEqual({}));
  });

  test("a burst of moves crosses as few frames", async () => {
    const { onA, onB } = await startTestCluster({ presenceTickMs: 100 });
    const [mover, observer] = [await RawClient.join(onA), await joinAsStockClient(onB)];
    const seen: unknown[] = [];
    observer.awareness.on("change", () => seen.push(othersSeenBy(observer)));
    for (let x = 1; x <= 50; x++) mover.announce(1, x, { x });
    await until(() => expect(seen.at(-1)).toEqual({ 1: { x: 50 } }));
    expect(seen.length).toBeLessThanOrEqual(3);
  });

  test("nobody can set or remove the presence of somebody on another server", async () => {
    const { onA, onB } = await startTestCluster({ contestedPresenceMs: NEVER_MS });
    const observers = [await joinAsStockClient(onA), await joinAsStockClient(onB)] as const;
    const [holder, other] = [await RawClient.join(onA), await RawClient.join(onB)];
    holder.announce(1, 1, { name: "A" });
    await until(() => expect(othersSeenBy(observers[1])).toHaveProperty("1"));
    other.announce(1, 9, { name: "Not A" });
    other.announce(1, 10, null);
    other.announce(2, 1, { name: "B" });
    for (const observer of observers) {
      await until(() => expect(othersSeenBy(observer)).toMatchObject({ 1: { name: "A" }, 2: { name: "B" } }));
    }
  });

  test("the id of somebody who has just left is kept for their credentials, on every server", async () => {
    const { onA, onB } = await startTestCluster();
    const [holder, observer] = [await RawClient.join(onA), await joinAsStockClient(onB)];
    holder.announce(1, 1, { name: "A" });
    await until(() => expect(othersSeenBy(observer)).toHaveProperty("1"));
    holder.socket.close();
    await until(() => expect(othersSeenBy(observer)).toEqual({}));
    const link = await onA.share("viewer");
    for (const [index, { origin }] of [onA, onB].entries()) {
      const other = await RawClient.join({ ...link, origin });
      other.announce(1, 9, { name: "Not A" });
      other.announce(2 + index, 1, {});
    }
    await until(() => expect(othersSeenBy(observer)).toEqual({ 2: {}, 3: {} }));
    (await RawClient.join(onB)).announce(1, 2, { name: "A again" });
    await until(() => expect(othersSeenBy(observer)[1]).toEqual({ name: "A again" }));
  });

  test("a client that moves while its old socket looks alive keeps its id", async () => {
    const { onA, onB } = await startTestCluster({ contestedPresenceMs: 50 });
    const observers = [await joinAsStockClient(onA), await joinAsStockClient(onB)] as const;
    const old = await RawClient.join(onA, { autoPong: false });
    old.announce(1, 1, { x: 1 });
    await until(() => expect(othersSeenBy(observers[1])).toHaveProperty("1"));
    (await RawClient.join(onB)).announce(1, 2, { x: 2 });
    await old.closeCode;
    for (const observer of observers) await until(() => expect(othersSeenBy(observer)[1]).toEqual({ x: 2 }));
  });

  test("somebody who left while Redis was away goes on its return, though their room has closed", async () => {
    const { redis, a, onA, onB } = await startTestCluster();
    vi.spyOn(console, "error").mockImplementation(() => {});
    const observer = await joinAsStockClient(onB);
    // Or the client would forget them by itself, after 30 seconds.
    clearInterval(observer.awareness._checkInterval);
    (await RawClient.join(onA)).announce(1, 1, {});
    await until(() => expect(othersSeenBy(observer)).toHaveProperty("1"));
    await redis.kill();
    await a.rooms.close();
    await redis.start();
    await until(() => expect(othersSeenBy(observer)).toEqual({}));
  });

  test("an id given out twice while Redis was away goes back to its first holder", async () => {
    const { redis, onA, onB } = await startTestCluster();
    vi.spyOn(console, "error").mockImplementation(() => {});
    await redis.kill();
    const holder = await joinAsStockClient(onA);
    const id = holder.doc.clientID;
    clearInterval(holder.awareness._checkInterval);
    holder.awareness.setLocalState({ name: "A" });
    const observer = await joinAsStockClient(onB);
    const other = await RawClient.join({ ...(await onA.share("viewer")), origin: onB.origin });
    other.announce(id, 500, { name: "Not A" });
    await until(() => expect(othersSeenBy(observer)[id]).toEqual({ name: "Not A" }));
    await redis.start();
    await until(() => expect(othersSeenBy(observer)[id]).toEqual({ name: "A" }));
  });
});

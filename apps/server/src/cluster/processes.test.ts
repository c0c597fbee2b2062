import { CLOSE } from "@tautline/document";
import { openStore } from "@tautline/store";
import { createTestDatabase } from "@tautline/store/testing/database";
import { openSql } from "@tautline/store/testing/sql";
import { describe, expect, onTestFinished, test } from "vitest";
import type { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import { othersSeenBy, untilRelaying } from "../testing/cluster.ts";
import { startProcess } from "../testing/process.ts";
import { RawClient, tryToJoin } from "../testing/raw-client.ts";
import { skipRedisTests, startRedis, type TestRedis } from "../testing/redis.ts";
import { newProject } from "../testing/rooms.ts";
import { designOf, draw, namesIn } from "../testing/shapes.ts";
import { joinAsStockClient } from "../testing/stock-client.ts";
import { until } from "../testing/until.ts";

async function startTwoServers(redis: TestRedis) {
  const { url: databaseUrl, drop } = await createTestDatabase();
  const store = await openStore({ databaseUrl });
  onTestFinished(() => store.close().then(drop));
  const start = () => startProcess({ databaseUrl, redisUrl: redis.url });
  const [a, b] = await Promise.all([start(), start()]);
  const onA = await newProject(store, a.url, designOf("Arch"));
  return { a, b, onA, onB: { ...onA, origin: b.url }, databaseUrl };
}

function untilAllHold(clients: WebsocketProvider[], names: string[]) {
  return until(() => expect(clients.map(({ doc }) => namesIn(doc))).toEqual(clients.map(() => names)));
}

describe.skipIf(skipRedisTests)("two server processes", () => {
  test("edits, presence, a restore and a revocation cross over, before and after Redis restarts", async () => {
    const redis = await startRedis();
    await redis.kill();
    const { a, b, onA, onB } = await startTwoServers(redis);
    const call = async (origin: string, method: string, path: string, body?: object) => {
      const response = await fetch(`${origin}/api/projects/${onA.projectId}/${path}`, {
        method,
        headers: { cookie: onA.ownerCookie, origin, "content-type": "application/json" },
        body: body && JSON.stringify(body),
      });
      expect(response.ok).toBe(true);
      return response;
    };

    // Both started without Redis.
    const clients = [await joinAsStockClient(onA), await joinAsStockClient(onB)];
    const [left, right] = clients as [WebsocketProvider, WebsocketProvider];
    draw(left.doc, "Beam");
    await untilAllHold(clients, ["Arch", "Beam"]);
    await redis.start();
    left.awareness.setLocalState({ x: 1 });
    await until(() => expect(othersSeenBy(right)).toEqual({ [left.doc.clientID]: { x: 1 } }));

    const version = await call(b.url, "POST", "versions", { name: "First" });
    const { id } = (await version.json()) as { id: string };
    draw(left.doc, "Cable");
    draw(right.doc, "Deck");
    await untilAllHold(clients, ["Arch", "Beam", "Cable", "Deck"]);
    await call(a.url, "POST", `versions/${id}/restore`);
    await untilAllHold(clients, ["Arch", "Beam"]);

    const link = await onA.share("editor");
    const revoked = await RawClient.join(link);
    await call(b.url, "DELETE", `links/${link.linkId}`);
    expect(await revoked.closeCode).toBe(CLOSE.accessEnded);
    expect((await tryToJoin({ ...link, origin: b.url })).status).toBe(401);

    await redis.kill();
    draw(left.doc, "Eave");
    draw(right.doc, "Fin");
    left.awareness.setLocalState({ x: 2 });
    await untilAllHold(clients, ["Arch", "Beam", "Eave", "Fin"]);
    await redis.start();
    await until(() => expect(othersSeenBy(right)).toEqual({ [left.doc.clientID]: { x: 2 } }));
    expect(await onA.storedNames()).toEqual(["Arch", "Beam", "Eave", "Fin"]);
    expect(await Promise.all([a.kill("SIGTERM"), b.kill("SIGTERM")])).toEqual([0, 0]);
  });

  test("when one is killed with an edit relayed and not committed, its people carry on at the other", async () => {
    const { a, b, onA, onB, databaseUrl } = await startTwoServers(await startRedis());
    await untilRelaying(onA, onB);
    const [author, observer] = [await joinAsStockClient(onA), await joinAsStockClient(onB)];
    // Or the client would forget silent people by itself, after 30 seconds.
    clearInterval(observer.awareness._checkInterval);
    author.awareness.setLocalState({ name: "Moves" });
    (await RawClient.join(onA)).announce(1, 1, { name: "Stays away" });
    await until(() => expect(othersSeenBy(observer)).toHaveProperty("1"));

    const sql = await openSql(databaseUrl);
    await sql.run("BEGIN");
    await sql.run(`LOCK "LogEntry" IN SHARE MODE`);
    draw(author.doc, "Beam");
    await untilAllHold([observer], ["Arch", "Beam"]);
    await a.kill("SIGKILL");
    // PostgreSQL would finish the dead server's statement once the lock is gone.
    await sql.run(`SELECT pg_terminate_backend(pid, 30000) FROM pg_locks WHERE NOT granted
      AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`);
    expect(await onA.storedNames()).toEqual(["Arch"]);
    await sql.run("COMMIT");
    const resent = await RawClient.join(onB);
    resent.sendUpdate(Y.encodeStateAsUpdate(author.doc), "step2");
    await resent.commit();
    expect(await onA.storedNames()).toEqual(["Arch", "Beam"]);

    author.serverUrl = `${b.url.replace("http", "ws")}/sync`;
    author.awareness.setLocalState({ name: "Moved" });
    draw(author.doc, "Cable");
    await untilAllHold([author, observer], ["Arch", "Beam", "Cable"]);
    await until(() => expect(othersSeenBy(observer)).toEqual({ [author.doc.clientID]: { name: "Moved" } }));
  });
});
